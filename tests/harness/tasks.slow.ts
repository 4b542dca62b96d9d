// The tasks that a contributor tries things with.
import { expect } from "chai";
import { rmSync } from "node:fs";
import { runUnlessUpToDate } from "../../scripts/support/upToDate.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { bundleOurCode } from "../../src/patch/section.ts";
import { describeServer } from "./languageServer.ts";
import { fork, openCase } from "./compilers.ts";
import { createWorkspace, smallOptions } from "./workspace.ts";

describe("a step of the build", () => {
    it("runs again after a change to an input or an output, or after a failure, and not otherwise", async () => {
        const workspace = createWorkspace({ "in/a": "1" });
        const step = {
            inputs: [workspace.path("in")],
            outputs: [workspace.path("out")],
            stamp: workspace.path("stamp"),
        };
        const runs = async () => {
            let hasRun = false;
            await runUnlessUpToDate(step, () => ((hasRun = true), workspace.write({ out: "built" })));
            return hasRun;
        };
        const changes = [
            () => workspace.write({ "in/a": "2" }),
            () => workspace.write({ "in/b": "" }),
            () => rmSync(workspace.path("in/a")),
            () => workspace.write({ out: "tampered" }),
            () => rmSync(workspace.path("out")),
            async () => {
                workspace.write({ "in/b": "broken" });
                await runUnlessUpToDate(step, () => Promise.reject(new Error())).catch(() => {});
            },
        ];
        for (const change of changes) {
            await change();
            expect([await runs(), await runs()]).to.deep.equal([true, false]);
        }
    });
});

describe("a fault in our own code", () => {
    it("in a hook's `with` gets one plain line", async () => {
        const workspace = createWorkspace({
            "rule.ts": "export function real() {}",
            "broken.ts": "\nexport function (",
        });
        const fail = reference =>
            bundleOurCode([{ why: "", wrap: "a", with: reference }], workspace.path(), "").catch(
                ({ message }) => message,
            );
        expect(await fail("rule.raal")).to.match(
            /^A hook has with: "rule.raal", but \S*rule.ts does not export raal\.$/,
        );
        expect(await fail("rules.real")).to.match(/^A hook has with: "rules.real", but \S*rules.ts does not exist\.$/);
        expect(await fail("real")).to.contain("Write a module, a dot and a function");
        expect(await fail("broken.real")).to.match(/^\S*broken.ts:2: /);
    });

    it("that throws names its source file and line", () => {
        const checker = fork.getOriginChecker(openCase(fork, "").service.getProgram());
        const other = openCase(fork, "").service.getProgram().getTypeChecker();
        let stack;
        try {
            checker.getOriginLiterals(other.getStringType());
        } catch (error) {
            stack = error.stack;
        }
        const [, file, line] = /(src.compiler.\S+\.ts):(\d+):\d+/.exec(stack.split("\n")[1]);
        expect(fork.sys.readFile(`${repositoryRoot}/${file}`).split("\n")[line - 1]).to.contain("throw new");
    });
});

describeServer("compare, on upstream's kind of test", () => {
    it("prints those that differ, and counts those that it cannot run", () => {
        const risky = "declare const text: string | undefined;\n`${text}`;\n";
        const workspace = createWorkspace({
            "same.ts":
                "// @NoTypesAndSymbols: true\n// @lib: ES5, es2015.core\n// @TARGET: es2015, ES6;\nconst same = 1;",
            "variants.ts": `\uFEFF//@Strict: *, !false\r\n// @module: commonjs, esnext\r\n// @lib: es5\r\n${risky}`,
            "off.ts": `// @noNullishTemplates: False\n// @lib: es5\n${risky}`,
            "inner/linked.ts": `// @lib: es5\n// @noImplicitReferences: true\n// @Filename: /unused.ts\n${risky}
// @filename: /packages/kit/index.d.ts\nexport const text: string | null;
// @filename: /app/main.ts\nimport { text } from "kit";\n\`\${text}\`;\n// @link: /packages/kit -> /app/node_modules/kit`,
            "config.ts": `// @filename: tsconfig.json\n{ "compilerOptions": { "lib": ["es5"] }, "include": ["in"] }
// @filename: in/a.ts\n${risky}// @filename: out.ts\n${risky}`,
            "unknown.ts": "// @nonsense: true",
            "editor.ts": "/// <reference path='fourslash.ts' />\n//// const a = 1;",
        });
        const args = ["--proposal=nullishTemplates", `--cases=${workspace.path()}`, "--set=noNullishTemplates"];
        const { status, output } = workspace.run(
            process.execPath,
            ["--import", "tsx/esm", "scripts/compare.ts", ...args],
            {
                cwd: repositoryRoot,
            },
        );
        expect(output.match(/^(#|Not run|\d+ diff).*|^\+\/.*?: TS\d+/gm), output).to.deep.equal([
            "# config.ts",
            "+/.src/in/a.ts(2,4): TS99001",
            "# inner/linked.ts",
            "+/app/main.ts(2,4): TS99001",
            "# variants.ts module=commonjs",
            "+/.src/variants.ts(2,4): TS99001",
            "# variants.ts module=esnext",
            "+/.src/variants.ts(2,4): TS99001",
            "Not run: editor.ts, because it is a fourslash test",
            "Not run: unknown.ts, because it has the directive @nonsense",
            "3 differences: 5 files were run, and 2 could not be.",
        ]);
        expect(status).to.equal(1);
    });
});

describeServer("compare", () => {
    const compilerOptions = { ...smallOptions, composite: true, outDir: "out" };
    const workspace = createWorkspace({
        "tsconfig.json": { files: [], references: [{ path: "app" }] },
        "app/tsconfig.json": { compilerOptions, references: [{ path: "../lib" }] },
        "app/main.ts":
            'import { paint, stock } from "../lib/index";\npaint("gren");\nexport const names = Object.keys(stock);\nnames.push("other");',
        "lib/tsconfig.json": { compilerOptions },
        "lib/index.ts": 'export function paint(color: "green" | string) {}\nexport const stock = { oak: 1 };',
    });
    const run = (task, ...args) =>
        workspace.run(
            process.execPath,
            ["--import", "tsx/esm", `scripts/${task}.ts`, `--project=${workspace.path()}`, ...args],
            { cwd: repositoryRoot },
        );

    it("take a root config that only has references, none of them built", () => {
        const { status, output } = run("compare");
        expect(output.match(/0 differences: 1 files, 0 errors in stock/g), output).to.have.length(2);
        expect(status).to.equal(0);
    });

    it("show what a proposal would change", () => {
        const { status, output } = run("compare", "--proposal=strictKeys");
        expect(output).to.match(
            /^TS2345: 1 gained\n {2}\S+main.ts\(4,12\): .*\nemit differs: \S+main.d.ts\n.* the check takes [\d.]+× /,
        );
        expect(status).to.equal(1);
        expect(run("compare", "--proposal=none")).to.include({ status: 2 });
        expect(run("compare", "--proposal=strictKeys", "--set=strict")).to.include({ status: 2 });
    });

    it("exit with 3 after a crash", () => {
        workspace.write({ "lib/deep.ts": `export const deep = ${"[".repeat(20_000)}` });
        expect(run("compare").status).to.equal(3);
    });
});
