// A tag changes nothing around it.
import { expect } from "chai";
import { getEmit, getErrors } from "../../scripts/compare/outputs.ts";
import { fork, openCase, packages, partsText, stock } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const createProject = (files, options = {}, config = {}) =>
    createWorkspace({
        "tsconfig.json": { compilerOptions: { ...smallOptions, outDir: "out", ...options }, ...config },
        ...files,
    });

describe("a tag leaves errors and output as stock has them", () => {
    const sources = {
        "where it is not emitted": `// @stripInternal: true
const table = { a: 1 }, flags = { b: 1 };
export const config: { mode: string } = {
    /** @suggest {keyof typeof table} */
    mode: "a",
};
export class A {
    /**
     * @internal
     * @suggest {keyof typeof flags} name
     */
    debug(name: string): void {}
}`,
        "where it declares a name that emit would use": `// @target: es2015
export namespace N {
    /** @suggest {(N: string, _a: 1) => void} run */
    export function f(run: unknown, find: () => string | undefined) { return find()?.length; }
}`,
    };
    for (const [name, source] of Object.entries(sources)) {
        it(name, () => {
            const [ours, theirs] = [fork, stock].map(ts =>
                openCase(ts, `// @declaration: true\n${source}`).service.getProgram(),
            );
            expect(getErrors(ours)).to.deep.equal([]);
            expect(getEmit(ours)).to.deep.equal(getEmit(theirs));
        });
    }

    for (const option of ["declaration", "isolatedDeclarations"]) {
        it(`but for its values, where it names a local that ${option} cannot write`, () => {
            const program = openCase(
                fork,
                `// @declaration: true
// @${option}: true
// @allowJs: false
// @checkJs: false
// @filename: /make.ts
interface Handler { a: 1 }
export declare function make(): Handler;
export {};
// @filename: /main.ts
import { make } from "./make";
const handlers = { save: make(), load: make() };
/** @suggest {keyof typeof handlers} name The event. */
export function run(name: string): boolean { return name in handlers; }`,
            ).service.getProgram();
            expect(getErrors(program)).to.deep.equal([]);
            expect(getEmit(program).get("/out/main.d.ts")).to.equal(
                '/** @suggest {"save" | "load"} name The event. */\nexport declare function run(name: string): boolean;\n',
            );
        });
    }
});

describe("tsc", () => {
    it("reports no wrong tag in a dependency, and loads what a tag imports", () => {
        const project = createProject({
            "node_modules/dep/index.d.ts":
                "/** @suggest {Missing} size */\nexport declare function f(size: string): void;",
            "node_modules/sizes/index.d.ts": 'export type Size = "s";',
            "main.ts":
                'import { f } from "dep";\n/** @suggest {import("sizes").Size} size */\nexport const g = (size: string) => f(size);',
        });
        expect(project.tsc(packages.fork)).to.deep.equal({ status: 0, output: "" });
    });

    it("--build after stock's finds an error in a file that is imported but not listed", () => {
        const project = createProject(
            {
                "main.ts": 'import "./a";',
                "a.ts": 'export * from "./b";',
                "b.ts": "/** @suggest {1} */\nexport let size: string;",
            },
            {},
            { files: ["main.ts"] },
        );
        expect(project.tsc(packages.stock, "--build").status).to.equal(0);
        expect(project.tsc(packages.fork, "--build").output).to.include("TS492201");
    });

    it("--generateTrace writes each type id once", () => {
        const project = createProject({ "main.ts": '/** @suggest {"a"} */\nexport let size: string;' });
        project.tsc(packages.fork, "--generateTrace", "trace");
        const ids = JSON.parse(project.read("trace/types.json")).map(({ id }) => id);
        expect(ids)
            .to.have.length.above(0)
            .and.to.deep.equal([...new Set(ids)]);
    });
});

describe("in the editor", () => {
    it("a link in a tag's comment stays a link", () => {
        const source =
            'export class Foo {}\n/** @suggest {"asc"} order see {@link Foo} */\nexport function /*1*/f(order: string) {}';
        const [ours, theirs] = [fork, stock]
            .map(ts => openCase(ts, source))
            .map(side => side.service.getQuickInfoAtPosition(...side.at(1)).tags);
        expect(ours).to.deep.equal(theirs);
    });

    it("a pattern with a blank line stays inside its code span", () => {
        const side = openCase(fork, "let /*1*/b: 'x\\n\\n1' | `x\\n\\n${string}`;");
        expect(partsText(side.service.getQuickInfoAtPosition(...side.at(1)).documentation)).to.include(
            "`x\\n\\n${string}`",
        );
    });
});
