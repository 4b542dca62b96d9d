import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { createProject, getTarball, install, succeed } from "./installed.ts";

describe("the installed package", function () {
    this.timeout(900_000);
    const project = createProject({ "wrong.ts": "let a: 1 = 2;\n/** @suggest {1} */\nlet b: string;" });
    before(() => install(project, getTarball(), "stock@npm:typescript@6.0.3"));
    const tsc = (...args) => project.tsc(project.path("node_modules/typescript"), ...args);

    it("has every file of stock's", () => {
        expect(listFiles(project.path("node_modules/typescript"))).to.include.members(
            listFiles(join(repositoryRoot, "node_modules/typescript")),
        );
    });

    it("has nothing of the language server", () => {
        expect(listFiles(project.path("node_modules/typescript")).filter(name => /lsp|built/.test(name))).to.deep.equal(
            [],
        );
    });

    it("has nothing of a proposal, and nor has the server, which the extension bundles", () => {
        const proposed = "typeKeysByArgument";
        expect(readFileSync(join(repositoryRoot, "proposals/strictKeys/keys.ts"), "utf8")).to.include(proposed);
        for (const directory of [project.path("node_modules/typescript"), join(repositoryRoot, "built/server")]) {
            const hasIt = name =>
                name.includes("proposal") || readFileSync(join(directory, name), "utf8").includes(proposed);
            expect(listFiles(directory).filter(hasIt)).to.deep.equal([]);
        }
    });

    it("says in each changed file that it is changed", () => {
        for (const name of ["typescript.js", "_tsc.js", "typescript.d.ts"])
            expect(project.read(`node_modules/typescript/lib/${name}`).slice(0, 1200)).to.include(
                "Modified by typescript-open-unions",
            );
    });

    for (const entry of ["", "/lib/tsserverlibrary.js"]) {
        for (const [how, load] of Object.entries({
            require: "createRequire(import.meta.url)",
            import: "await import",
        })) {
            it(`exports all that stock does from typescript${entry}, by ${how}`, () => {
                project.write({
                    "names.mjs": `import { createRequire } from "node:module";\nconsole.log(Object.keys(${load}(process.argv[2])).join());`,
                });
                const [ours, theirs] = ["typescript", "stock"].map(name =>
                    succeed(project, process.execPath, "names.mjs", name + entry)
                        .trim()
                        .split(","),
                );
                expect(theirs).to.include("createProgram");
                const added = ["getOriginChecker", "isJSDocSuggestTag", "openUnionsVersion", "openUnionsCompanion"];
                expect(ours).to.have.members([...theirs, ...added]);
            });
        }
    }

    it("tells code and the shell the same build", () => {
        const [version, build] = succeed(
            project,
            process.execPath,
            "--print",
            'const ts = require("typescript"); `${ts.version} ${ts.openUnionsVersion}`',
        )
            .trim()
            .split(" ");
        expect(version).to.equal("6.0.3");
        expect(tsc("--fork-version").output.trim()).to.equal(`typescript-open-unions ${build} on TypeScript 6.0.3`);
    });

    it("translates stock's errors with --locale, and gives its own in English", () => {
        expect(tsc("--locale", "de", "--ignoreConfig", "--noEmit", "wrong.ts").output)
            .to.include("zugewiesen")
            .and.to.include("Suggested type must be a subtype");
    });

    it("builds with --build", () => {
        expect(tsc("--build")).to.deep.equal({ status: 0, output: "" });
        expect(tsc("--build", "--verbose").output).to.include("is up to date");
    });
});
