// Builds with tags: rebuilds equal fresh builds, and the single-file transpiler never writes a wrong tag.
import { expect } from "chai";
import fc from "fast-check";
import { rmSync, utimesSync } from "node:fs";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 6) };
const globals = [
    "Array<T>",
    "ReadonlyArray<T>",
    "Boolean",
    "Function",
    "CallableFunction",
    "NewableFunction",
    "IArguments",
    "Number",
    "Object",
    "RegExp",
    "String",
];
/** In place of the default library, which takes most of a small build's time. */
const library = `${globals.map(name => `interface ${name} {}`).join("\n")}\ntype Record<K extends string, V> = { [P in K]: V };`;
const options = { ...smallOptions, lib: undefined, noLib: true, outDir: "out", rootDir: "." };

/** Runs `tsc --build` in this process. Returns its errors and the projects that it built. */
function build(compiler, workspace, project) {
    const [errors, built] = [[], []];
    const host = compiler.createSolutionBuilderHost(
        compiler.sys,
        undefined,
        ({ file, code, start }) => errors.push(`${file?.fileName.slice(workspace.path().length)} ${start} ${code}`),
        ({ messageText }) => messageText.startsWith("Building project") && built.push(messageText),
    );
    compiler.createSolutionBuilder(host, [workspace.path(project)], { verbose: true }).build();
    return { errors: errors.sort(), built };
}

/** Makes the edit newer than the last build, however coarse the clock is. */
function writeAfterBuild(workspace, files) {
    for (const name of listFiles(workspace.path())) utimesSync(workspace.path(name), 1, name.includes("out/") ? 2 : 1);
    workspace.write(files);
}

function readOutputs(workspace) {
    const names = listFiles(workspace.path()).filter(name => name.includes("out/") && !name.endsWith(".tsbuildinfo"));
    return Object.fromEntries(names.map(name => [name, workspace.read(name)]));
}

const literals = fc.shuffledSubarray(['"x"', '"y"', '"z"'], { minLength: 1 });
const tagged = (type, name) => `/** @suggest {${type}} value */\nexport function ${name}(value: string): void {}\n`;
const helpers = fc.oneof(
    literals.map(values => tagged(values.join(" | "), "help")),
    literals.map(
        values =>
            `const make = () => [${values}] as const;\nconst list = make();\n${tagged("(typeof list)[number]", "help")}`,
    ),
    literals.map(
        values =>
            `const make = () => null! as Record<${values.join(" | ")}, 1>;\nconst table = make();\n${tagged("keyof typeof table", "help")}`,
    ),
    literals.map(
        values =>
            `const make = () => null! as ${values.join(" | ")};\nconst one = make();\n${tagged("typeof one", "help")}`,
    ),
    fc.constantFrom(tagged("1", "help"), "export function help(value: string): void {}\n"),
);
const mains = fc
    .tuple(
        fc.constantFrom("", '// import "./unused";\n'),
        fc.constantFrom("", tagged("Known", "run"), tagged("Known | 2", "run")),
    )
    .map(
        ([comment, rest]) => `${comment}import type { Known } from "../lib/index";\nexport let known: Known;\n${rest}`,
    );
const contents = {
    "lib/a.ts": helpers,
    "lib/b.ts": helpers,
    "lib/index.ts": fc
        .oneof(literals, fc.constant(["3"]))
        .map(values => `import { help } from "./b";\nhelp("");\nexport type Known = ${values.join(" | ")};`),
    "app/main.ts": mains,
};
const edit = fc.oneof(...Object.entries(contents).map(([name, text]) => text.map(value => ({ [name]: value }))));

describe("builds with tags", () => {
    it("give a fresh build's errors and files after random edits, and then have nothing to do", () => {
        const check = (incremental, first, edits) => {
            const files = {
                "lib/tsconfig.json": { compilerOptions: { ...options, composite: true }, include: ["*.ts"] },
                "app/tsconfig.json": {
                    compilerOptions: { ...options, incremental, declaration: true },
                    files: ["main.ts", "global.d.ts"],
                    references: [{ path: "../lib" }],
                },
                "app/unused.ts": tagged('"u"', "unused"),
                "lib/global.d.ts": library,
                "app/global.d.ts": library,
                ...first,
            };
            const workspace = createWorkspace(files);
            build(fork, workspace, "app");
            for (const change of edits) {
                writeAfterBuild(workspace, change);
                const fresh = createWorkspace(Object.assign(files, change));
                const { errors } = build(fork, workspace, "app");
                expect(errors).to.deep.equal(build(fork, fresh, "app").errors);
                // With errors, stock too keeps the files of an earlier build, and tries again each time.
                if (errors.length) continue;
                expect(readOutputs(workspace)).to.deep.equal(readOutputs(fresh));
                expect(build(fork, workspace, "app").built).to.deep.equal([]);
            }
        };
        const edits = fc.array(edit, { minLength: 4, maxLength: 8 });
        fc.assert(fc.property(fc.boolean(), fc.record(contents), edits, check), {
            ...settings,
            numRuns: settings.numRuns * 3,
        });
    });

    it("leave a project alone whose reference has a tag in a private helper", () => {
        const workspace = createWorkspace({
            "lib/tsconfig.json": { compilerOptions: { ...smallOptions, composite: true, outDir: "out" } },
            "lib/index.ts": 'import { help } from "./helper";\nexport function start(): void { help(""); }',
            "lib/helper.ts": tagged('"up"', "help"),
            "app/tsconfig.json": {
                compilerOptions: { ...smallOptions, outDir: "out" },
                references: [{ path: "../lib" }],
            },
            "app/main.ts": 'import { start } from "../lib/index";\nstart();',
        });
        const buildInfos = [stock, fork].map(compiler => {
            rmSync(workspace.path("app/out"), { recursive: true, force: true });
            expect(build(compiler, workspace, "app").errors).to.deep.equal([]);
            expect(build(compiler, workspace, "app").built).to.deep.equal([]);
            return workspace.read("app/out/tsconfig.tsbuildinfo");
        });
        expect(buildInfos[1]).to.equal(buildInfos[0]);
    });

    it("are up to date though a comment imports a file with a tag, and write out an imported local's keys", () => {
        const workspace = createWorkspace({
            "tsconfig.json": {
                compilerOptions: { ...smallOptions, outDir: "out", declaration: true },
                files: ["main.ts"],
            },
            "main.ts": '// import "./unused";\nexport {};',
            "unused.ts": `import { make } from "./make";\nconst table = make();\n${tagged("keyof typeof table", "get")}`,
            "make.ts": "export declare function make(): { p: 1 };",
        });
        build(fork, workspace, "");
        expect(build(fork, workspace, "").built).to.deep.equal([]);
        writeAfterBuild(workspace, { "main.ts": 'import "./unused";' });
        build(fork, workspace, "");
        expect(workspace.read("out/unused.d.ts")).to.contain('@suggest {"p"} value');
    });

    const transpile = text =>
        fork.transpileDeclaration(text, { compilerOptions: { stripInternal: true }, reportDiagnostics: true });

    it("write out a local whose type isolatedDeclarations cannot infer", () => {
        const { outputText, diagnostics } = transpile(
            `const forms = { word: /w/, gap: /s/ };\n${tagged("keyof typeof forms", "test")}`,
        );
        expect(diagnostics).to.deep.equal([]);
        expect(outputText).to.contain('@suggest {"word" | "gap"} value').and.not.to.contain("forms");
    });

    const needsOthers = {
        "an import":
            'import { make } from "./b";\nconst table = make();\n/** @internal */\ntype Key = keyof typeof table;',
        "the default library": '/** @internal */\ntype Key = Exclude<"a" | "b", "a">;',
        "a base type":
            'import type { Base } from "./b";\ninterface Own extends Base { own: 1 }\n/** @internal */\ntype Key = keyof Own;',
    };
    for (const [name, text] of Object.entries(needsOthers)) {
        it(`drop a tag in transpileDeclaration whose values need ${name}`, () => {
            expect(transpile(`${text}\n${tagged("Key", "get")}`).outputText)
                .to.contain("function get")
                .and.not.to.contain("@suggest");
        });
    }

    it("report a tag's error in the check of its own region only", () => {
        const text = `${tagged("1", "first")}export const middle = 1;\n${tagged("2", "last")}`;
        const check = word => {
            const range = { pos: text.indexOf(word), end: text.indexOf(word) + word.length };
            const { diagnostics } = openCase(fork, text).service.getRegionSemanticDiagnostics("/main.ts", [range]);
            return diagnostics.map(({ start }) => text[start]);
        };
        expect(check("middle")).to.deep.equal([]);
        expect(check("function last(value: string): void {}")).to.deep.equal(["2"]);
    });
});
