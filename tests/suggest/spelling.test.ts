import { expect } from "chai";
import { fork, packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const usual = '/**\n * @suggest {"a" | "é"} mode\n * @suggest {2} mode\n */\nexport function f(mode: string) {}\n';
const spellings = {
    usual: usual,
    crlf: usual.replaceAll("\n", "\r\n"),
    tabs: usual.replaceAll(" ", "\t"),
    bom: `\uFEFF${usual}`,
    utf16le: Buffer.from(`\uFEFF${usual}`, "utf16le"),
    utf16be: Buffer.from(`\uFEFF${usual}`, "utf16le").swap16(),
    singleQuotes: usual.replaceAll('"', "'"),
    severalLines: usual.replace('{"a" | "é"}', '{\n *   | "a"\n *   | "é"\n * }'),
    severalLinesCrlf: usual.replace('{"a" | "é"}', '{"a" |\n * "é"}').replaceAll("\n", "\r\n"),
    oneLine: usual.replace(/\n \*(?!\/)/g, "").replace("\n", " "),
    noSpaces: usual.replaceAll("suggest ", "suggest").replaceAll("} ", "}"),
    noNames: usual.replaceAll("} mode", "}\n * A comment on the next line."),
    withComments: usual.replaceAll("} mode", "} mode. - See {@link f}."),
};

describe("a @suggest tag, however it is written,", () => {
    const names = Object.keys(spellings).map(name => `${name}.ts`);
    const workspace = createWorkspace({
        ...Object.fromEntries(Object.values(spellings).map((content, index) => [names[index], content])),
        "tsconfig.json": { compilerOptions: { ...smallOptions, noEmit: true } },
    });

    it("suggests the same", () => {
        const program = fork.createProgram(names.map(workspace.path), { types: [], lib: ["lib.es5.d.ts"] });
        const checker = fork.getOriginChecker(program);
        for (const name of names) {
            const [parameter] = program.getSourceFile(workspace.path(name)).statements[0].parameters;
            expect(
                checker.getOriginLiterals(checker.getTypeAtLocation(parameter)).map(({ value }) => value),
                name,
            ).to.deep.equal(["a", "é"]);
        }
    });

    it("has the same error from tsc", () => {
        const lines = workspace
            .tsc(packages.fork)
            .output.trim()
            .split(/\r?\n/)
            .map(line => line.replace(/\(\d+,\d+\)/, ""));
        expect(lines).to.have.members(
            names.map(
                name =>
                    `${name}: error TS492201: Suggested type must be a subtype of the declared type. Type '2' is not assignable to type 'string'.`,
            ),
        );
    });
});
