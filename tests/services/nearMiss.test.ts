import { expect } from "chai";
import { findIntended } from "../../src/services/hints/nearMiss.ts";

describe("the typo rule", () => {
    const typos = [
        ["centre", "center"],
        ["lfet", "left"],
        ["centr", "center"],
        ["cennter", "center"],
        ["justefy", "justify"],
        ["Justify", "justify"],
        ["spaceBetween", "space-between"],
        ["inline-blcok", "inline-block"],
        ["größre", "größer"],
    ];
    for (const [value, known] of typos)
        it(`takes ${value} for ${known}`, () => expect(findIntended(value, ["other", known])).to.equal(known));

    it("takes a value of 60 characters, and none of 61", () => {
        const find = length => findIntended(`${"a".repeat(length - 7)}-centre`, [`${"a".repeat(length - 7)}-center`]);
        expect([60, 61].map(length => !!find(length))).to.deep.equal([true, false]);
    });

    const meant = [
        ["orca-2025", "orca-2024"],
        ["sha384", "sha348"],
        ["rde", "red"],
        ["12px", "12pt"],
        ["#ffe", "#fff"],
        ["lift", "left"],
        ["night", "right"],
        ["es-US", "en-US"],
        ["overflow-y", "overflow-x"],
        ["translateZ", "translateX"],
        ["users", "user"],
        ["loaded", "loader"],
        ["post", "POST"],
        ["Content-Type", "content-type"],
        ["text.secondary", "textSecondary"],
    ];
    for (const [value, known] of meant)
        it(`does not take ${value} for ${known}`, () =>
            expect(findIntended(value, ["other", known])).to.equal(undefined));

    it("gives no hint between two candidates, or for a word that the union uses", () => {
        expect(findIntended("stroke", ["strike", "strobe"])).to.equal(undefined);
        expect(findIntended("row-revers", ["row-reverse", "revers"])).to.equal(undefined);
    });
});

describe("the shortest word that gets a hint", () => {
    for (const [slip, short, long] of [
        ["a swap", ["a-ted", "a-tde"], ["a-left", "a-lfet"]],
        ["a missing letter", ["a-left", "a-lft"], ["a-right", "a-rght"]],
        ["a wrong letter", ["right", "rignt"], ["center", "cemter"]],
    ]) {
        it(`for ${slip}`, () => {
            expect([short, long].map(([known, typo]) => findIntended(typo, [known]))).to.deep.equal([
                undefined,
                long[0],
            ]);
        });
    }
});
