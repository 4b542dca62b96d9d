// What a request on a heavy type costs, in steps and calls. Each shortcut must also give the long way's answers.
import { expect } from "chai";
import { listRequests, longWay } from "../harness/additions.ts";
import { openCase, partsText } from "../harness/compilers.ts";
import { loadCounting } from "../harness/watchedCompiler.ts";

const repeat = (count, write, separator = "\n") => Array.from({ length: count }, (_, at) => write(at)).join(separator);
const union = (prefix, count) => repeat(count, at => `"${prefix}${at}"`, " | ");
const hoverAt = (side, marker) => partsText(side.service.getQuickInfoAtPosition(...side.at(marker)).documentation);

describe("heavy types", () => {
    let counting;
    before(() => (counting = loadCounting(["takeBudgetStep", "createTypeChecker", "areTypesComparable"])));
    const open = (text, extras) => openCase(counting.ts, `// @lib: es5\n${text}`, extras);

    it("spend no budget on unions of some hundred members, but do on larger ones", () => {
        const getSteps = size => {
            const side = open(`type Values = ${union("v", size)};
type Styles = { [K in ${union("k", 100)}]: Values | K };
declare const /*1*/tone: Styles[keyof Styles] extends string ? "warm" | string : never;`);
            return counting.count(() => expect(hoverAt(side, 1)).to.include("warm")).takeBudgetStep;
        };
        const [none, some, many] = [8, 800, 4000].map(getSteps);
        expect(some - none).to.be.below(20 * 800);
        expect(many - none).to.be.above((100 * 3000) / 4);
    });
});
