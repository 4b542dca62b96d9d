// Each of these spends a whole budget, or makes stock do as much work.
import { expect } from "chai";
import { fork, openCase } from "../harness/compilers.ts";
import { loadWithFaults } from "../harness/faultyCompiler.ts";

describe("the budget", () => {
    const keys = Array.from({ length: 190 }, (_, index) => `"k${index}"`).join(" | ");
    const costly = `// @lib: es5
type K = ${keys};
type Grid<T> = { [A in K]: { [B in K]: [A, B, T] } };
type Other<T> = { [A in K]: { [B in K]: readonly [A, B, T] } };
type Tone = "warm" | string;
declare const grid: Grid<1>;
declare function draw<T>(options: { grid: Other<T>; title: string }): { title: string };
declare function pick<T>(grid: T): T extends Other<1> ? Tone : never;
const /*1*/label = draw({ grid, title: "x" });
const /*2*/tone = pick(grid);
tone === "/*3*/";`;

    it("is not touched by a hover on the result of a costly call that has no room for a suggestion", () => {
        const faulty = loadWithFaults(["keepAbsorbed"]);
        const side = openCase(faulty.ts, costly);
        const hover = faulty.failIn("keepAbsorbed", () => side.service.getQuickInfoAtPosition(...side.at(1)));
        expect(hover.documentation).to.deep.equal([]);
    });

    it("ends a costly hover with stock's answer each time, and lets a list go on", () => {
        const side = openCase(fork, costly);
        const checker = fork.getOriginChecker(side.service.getProgram());
        for (let turn = 0; turn < 2; turn++)
            expect(side.service.getQuickInfoAtPosition(...side.at(2)).documentation).to.deep.equal([]);
        expect(side.namesAt(3)).to.deep.equal(["warm"]);
        expect(fork.getOriginChecker(side.service.getProgram()), "the API's checker").to.equal(checker);
    });
});
