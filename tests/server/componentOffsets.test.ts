import { expect } from "chai";
import { placeItems } from "../../src/server/components/offsets.ts";

describe("a list in a component", () => {
    it("passes over the file as often for 1,000 items as for one", () => {
        const countPasses = count => {
            let passes = 0;
            const component = {
                original: '<p title="">',
                get mappings() {
                    return (passes++, [{ start: 50, originalStart: 10, length: 0 }]);
                },
                get scripts() {
                    return (passes++, []);
                },
                getAttributeQuote: () => (passes++, '"'),
            };
            const item = index => ({ name: `v${index}`, newText: `v${index}`, span: { start: 50, length: 0 } });
            const items = Array.from({ length: count }, (_, index) => item(index));
            expect(placeItems(component, "/A.vue", 10, items)).to.have.length(count);
            return passes;
        };
        expect(countPasses(1000)).to.equal(countPasses(1));
    });
});
