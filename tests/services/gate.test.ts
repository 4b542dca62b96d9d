// Which side checkers a request makes. Making the twin is set to fail, and the harness throws on that.
import { expect } from "chai";
import { openCase } from "../harness/compilers.ts";
import { loadWithFaults } from "../harness/faultyCompiler.ts";

describe("the gate", () => {
    let faulty;
    before(() => (faulty = loadWithFaults(["closeUnions"])));

    function listWithoutTwin(type: string) {
        const source = `interface Base<T> { given: T; tone: "warm" | "cold" | string }
interface Props extends Base<"a" | string> { again: Props["tone"]; loop: Props["loop"] | "b" | string }
const value: ${type} = "/*1*/";`;
        return faulty.failIn("closeUnions", () => openCase(faulty.ts, source).namesAt(1));
    }

    for (const type of ['Props["tone"]', 'Props["again"]']) {
        it(`needs no twin for ${type}`, () => {
            expect(listWithoutTwin(type)).to.deep.equal(["warm", "cold"]);
        });
    }

    for (const type of ['Props["given"]', 'Props["tone" | "again"]', 'Partial<Props>["tone"]']) {
        it(`asks the twin for ${type}`, () => {
            expect(() => listWithoutTwin(type)).to.throw("injected");
        });
    }

    it("ends on a property that looks itself up", () => {
        expect(listWithoutTwin('Props["loop"]')).to.deep.equal([]);
    });
});
