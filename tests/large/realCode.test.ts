import { expect } from "chai";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { compareCheckers, compareWithStock, readProject } from "../../scripts/compare/project.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

describe("hereby compare", () => {
    const compare = (workspace, ...args) =>
        workspace.run(
            process.execPath,
            ["--import", "tsx/esm", "scripts/compare.ts", `--upstream=${packages.version}`, ...args],
            { cwd: repositoryRoot },
        );

    it("finds no difference in the sources of @tanstack/query-core", () => {
        const workspace = createWorkspace({
            "tsconfig.json": {
                compilerOptions: {
                    ...smallOptions,
                    lib: ["esnext", "dom"],
                    declaration: true,
                    sourceMap: true,
                    outDir: "out",
                    rootDir: "src",
                },
            },
        });
        cpSync(join(repositoryRoot, "node_modules/@tanstack/query-core/src"), workspace.path("src"), {
            recursive: true,
        });
        const project = readProject(workspace.path());
        expect(project.fileNames).to.have.length.above(20);
        expect(compareWithStock(project, packages).differences).to.deep.equal([]);
        expect(compareCheckers(project, packages).differences).to.deep.equal([]);
    });

    it("names a difference and exits with 1", () => {
        const workspace = createWorkspace({
            "tsconfig.json": { compilerOptions: smallOptions },
            "main.ts": "/** @suggest {1} */\nlet text: string;",
        });
        const { status, output } = compare(workspace, `--project=${workspace.path()}`);
        expect(output).to.match(/only the fork: .*main\.ts\(1,15\): TS492201/);
        expect(status).to.equal(1);
    });

    it("says what is wrong with a project that it cannot read", () => {
        const workspace = createWorkspace({ "broken.json": "{" });
        expect(compare(workspace, `--project=${workspace.path("none.json")}`)).to.deep.equal({
            status: 2,
            output: `There is no file ${workspace.path("none.json")}.\n`,
        });
        expect(compare(workspace, `--project=${workspace.path("broken.json")}`).output).to.match(
            /^Cannot use .*broken\.json/,
        );
    });
});
