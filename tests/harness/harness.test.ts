import { expect } from "chai";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { checkBaselines } from "./baselines.ts";
import { parseCase } from "./caseFile.ts";
import { fork, openCase, stock } from "./compilers.ts";
import { runFourslashCase } from "./fourslashCase.ts";
import { checkAgainstStock } from "./stockPromises.ts";
import { createWorkspace } from "./workspace.ts";

describe("the test harness", () => {
    it("fails on a missing, changed or orphaned baseline, and leaves each for review", () => {
        const workspace = createWorkspace({ "reference/same": "a", "reference/changed": "a", "reference/old": "a" });
        const check = () =>
            checkBaselines(
                { same: "a", changed: "b", added: "c", old: undefined, absent: undefined },
                { reference: workspace.path("reference"), local: workspace.path("local") },
            );
        expect(check).to.throw("changed has changed; added is missing; old is orphaned");
        expect(listFiles(workspace.path("local"))).to.deep.equal(["added", "changed", "old.delete"]);
    });

    it("fails on an expectation that does not hold", () => {
        expect(() => runFourslashCase(parseCase('const a: "x" | string = "/*1*/";\n//? 1 offers ["y"]'))).to.throw(
            '1 offers ["y"], but found ["x"]',
        );
    });

    it("writes the baseline of a case whose expectation fails", () => {
        const workspace = createWorkspace();
        const write = (failures, text) => checkBaselines({ a: text }, { failures, local: workspace.path() });
        expect(() =>
            runFourslashCase(parseCase('const a: "x" | string = "/*1*/";\n//? 1 offers ["y"]'), write),
        ).to.throw('but found ["x"]');
        expect(workspace.read("a")).to.contain('fork:  ["x"]\n  FAILED, expected: ["y"]');
    });

    it("fails where errors or emit differ from stock's, or an entry is lost", () => {
        const compare = (ours, theirs) => () =>
            checkAgainstStock(parseCase(ours), openCase(fork, ours), openCase(stock, theirs));
        expect(compare("let a: 1 = 2;", "let a: 2 = 2;")).to.throw(/errors outside/);
        expect(compare("let a = 1;", "let a = 2;")).to.throw(/emit/);
        expect(compare('let a: "" | "x" = "/*1*/";', 'let a: "" | "y" = "/*1*/";')).to.throw(/entries lost/);
    });

    it("says what is wrong with a malformed case", () => {
        expect(() => parseCase("// @nosuch: true")).to.throw("Unknown compiler option in the case: nosuch");
        expect(() => parseCase("/*1*/\n//? 1 offers red")).to.throw(/MARKER VERB JSON-ARRAY/);
        expect(() => parseCase('//? 2 offers ["a"]')).to.throw(/marker 2/);
        expect(() => openCase(fork, "// @target: nosuch\n")).to.throw(/Bad option/);
        expect(() => runFourslashCase(parseCase("/*1*/\n//? 1 wants []"))).to.throw(/Unknown verb "wants"/);
    });
});
