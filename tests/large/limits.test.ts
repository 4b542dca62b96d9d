import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { growingInputs, openUnionOf } from "../../scripts/support/largeInputs.ts";

/** The time limit only ends a hang: speed is the benchmark's business. */
function ask(input) {
    const { status, stdout, stderr } = spawnSync(
        process.execPath,
        ["--max-old-space-size=512", "--import", "tsx/esm", "tests/harness/askUnderCap.ts"],
        { input, encoding: "utf8", timeout: 150_000 },
    );
    expect(status, stderr).to.equal(0);
    const answer = JSON.parse(stdout);
    expect(answer.errors).to.deep.equal(answer.stockErrors);
    expect(answer.checkerDifferences).to.deep.equal([]);
    return answer;
}

describe("large inputs, under a heap cap", () => {
    for (const [name, { small, make }] of Object.entries(growingInputs)) {
        it(`are listed whole: ${name}`, () => {
            expect(ask(make(10 * small)).count).to.equal(10 * small);
        });
    }

    it("hover on a value ends beside a long table of commented numbers", () => {
        const table = `export const table: unknown = [\n${"/** row */ 1,\n".repeat(100_000)}];`;
        const { valueHover } = ask(`${table}\nconst v: /** Blank. */ '' | "a" | string = "";`);
        expect(valueHover).to.equal("Blank.");
    });

    it("a list stops at 100,000 suggestions, and hover says so", () => {
        const { count, first, hover } = ask(`const v: ${openUnionOf(100_001)} = "";`);
        expect([count, first]).to.deep.equal([100_000, "v0"]);
        expect(hover).to.include("and 99990 more (the list was cut at a limit)");
    });

    it("a template stops at 10,000, and hover says so", () => {
        const { count, first, hover } = ask(`type A = ${openUnionOf(1000)};\nconst v: \`\${A}-\${A}-\${A}\` = "";`);
        expect([count, first]).to.deep.equal([10_000, "v0-v0-v0"]);
        expect(hover).to.include("the list was cut");
    });

    it("a generic template that string absorbs is never too complex", () => {
        const closed = openUnionOf(1000).replace(" | string", "");
        const { count, errors } = ask(
            `type Cube<T extends string> = \`\${T}\${T}-\${T}\` | string;\nconst v: Cube<${closed}> = "";`,
        );
        expect([count, errors]).to.deep.equal([10_000, []]);
    });

    it("a conditional type that never ends for a literal ends the list", () => {
        const { first, hover, errors } = ask(
            'type Grow<T> = T extends `loop${string}` ? Grow<`${T}!`> : T;\nconst v: Grow<"fine" | "loop" | string> = "";',
        );
        expect([first, errors]).to.deep.equal(["fine", []]);
        expect(hover).to.include("the list was cut");
    });

    it("a type that derives new literals at each level ends", () => {
        const { first } = ask(
            'interface Tree<K extends string> { key: K; next: Tree<Exclude<`${K}`, "a">> }\ndeclare const tree: Tree<"a" | "b" | string>;\nconst same: Tree<string> = tree;\nconst v = tree.next.next.key;\nv === "";',
        );
        expect(first).to.equal("b");
    });
});
