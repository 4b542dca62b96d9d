// Each keyword that we offer for `element.style` must be one that some current browser takes.
import { expect } from "chai";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { getBrowsersOfStyle } from "../../src/platform/browsers.ts";
import { commonLengths } from "../../src/platform/lengths.ts";
import { getStyleProperties, toCssName } from "../../src/platform/styles.ts";
import { evaluateInChromium, evaluateInFirefox } from "./browsers.ts";

const read = name => readFileSync(join(repositoryRoot, "node_modules", name), "utf8");

describe("the built-in CSS values", () => {
    it("are taken by Chromium or Firefox, or else by a browser that MDN's data names", async () => {
        const properties = getStyleProperties(read("csstype/index.d.ts"), read("typescript/lib/lib.dom.d.ts"));
        const pairs = properties.flatMap(({ name, keywords }) =>
            [...keywords, ...(commonLengths[name] ?? [])].map(value => [toCssName(name), value]),
        );
        const expression = `${JSON.stringify(pairs)}.map(([name, value]) => [CSS.supports(name, value), CSS.supports(name, "inherit")])`;
        const results = [await evaluateInChromium(expression), await evaluateInFirefox(expression)];
        const isTaken = ([name, value], index) => {
            // Where neither has the property, nothing can be said of a keyword that MDN has no entry for.
            const hasProperty = results.some(result => result[index][1]);
            const named = getBrowsersOfStyle(name, value) ?? (hasProperty ? [] : getBrowsersOfStyle(name));
            return results.some(result => result[index][0]) || named?.length > 0;
        };
        expect(pairs).to.have.length.above(1500);
        expect(pairs.filter((pair, index) => !isTaken(pair, index)).map(pair => pair.join(": "))).to.deep.equal([]);
    });
});
