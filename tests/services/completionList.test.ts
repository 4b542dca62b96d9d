import { expect } from "chai";
import { fork, openCase, preferences } from "../harness/compilers.ts";
import { mergeList } from "../../src/services/completions/merge.ts";

describe("the list", () => {
    const source = `type Model = "zeta" | /** @deprecated */ "old" | "it's" | string;
declare const local: Model, maybe: Record<"a" | "b-c" | string, 1> | undefined;
const a: Model = /*1*/;
const b: Model = "ze/*2*/ta";
maybe./*3*/;
const c: Record<"name" | "b-c" | string, 1> = { first: 1 /*4*/ };
const d: string = /*5*/;
const name = 1;`;
    const side = openCase(fork, source);
    const find = (list, name) => list.entries.find(entry => entry.name === name);

    it("ranks suggestions first and deprecated ones last, by text or by number", () => {
        for (const compare of [
            (a, b) => (a < b ? -1 : a > b ? 1 : 0),
            new Intl.Collator("en", { numeric: true }).compare,
        ]) {
            const names = side
                .listAt(1)
                .entries.toSorted((a, b) => compare(a.sortText, b.sortText))
                .map(({ name }) => name);
            expect([...names.slice(0, 2), names.at(-1)]).to.deep.equal(['"zeta"', '"it\'s"', '"old"']);
        }
        expect(find(side.listAt(1), '"old"').kindModifiers).to.equal("deprecated");
    });

    it("ranks a long list outside quotes after the user's variables, and before the globals", () => {
        const values = Array.from({ length: 9 }, (_, index) => `"v${index}"`).join(" | ");
        const list = openCase(fork, `const own = "";\nconst value: ${values} | string = /*1*/;`).listAt(1);
        const ranks = ["own", '"v0"', '"v8"', "Array"].map(name => find(list, name).sortText);
        expect(ranks).to.deep.equal(ranks.toSorted());
    });

    it("writes the missing cases in their written order, with the import that an enum needs", () => {
        const cases = openCase(
            fork,
            `// @filename: /level.ts
export enum Level { Low = "low", Done = "done" }
export enum Single { Only = "only" }
export declare const level: Level | Single | "z" | "a" | string;
// @filename: /main.ts
import { level } from "./level";
switch (level) { case "done": break; /*1*/ }`,
        );
        const { name, source, insertText } = cases.listAt(1).entries.find(entry => entry.source === "SwitchCases/");
        expect(insertText).to.equal('case Level.Low:\ncase "only":\ncase "z":\ncase "a":');
        const details = cases.service.getCompletionEntryDetails(
            ...cases.at(1),
            name,
            {},
            source,
            preferences,
            undefined,
        );
        expect(details.codeActions[0].changes[0].textChanges[0].newText).to.include("Level");
    });

    it("marks suggestions only for clients that have label details", () => {
        expect(find(side.listAt(2, { useLabelDetailsInCompletionEntries: true }), "zeta").labelDetails).to.deep.equal({
            description: "suggestion",
        });
        expect(find(side.listAt(2), "zeta").labelDetails).to.equal(undefined);
    });

    it("never commits for the user, and allows a new value", () => {
        for (const marker of [1, 2, 3, 4]) {
            const list = side.listAt(marker);
            expect(list).to.deep.include({ isNewIdentifierLocation: true, defaultCommitCharacters: [] });
            expect(list.entries[0].commitCharacters).to.deep.equal([]);
        }
    });

    it("replaces the whole string", () => {
        expect(find(side.listAt(2), "zeta").replacementSpan).to.deep.equal({ start: side.at(2)[1] - 2, length: 4 });
    });

    it("follows the quote preference", () => {
        const single = { ...preferences, quotePreference: "single" };
        const firstTwo = marker =>
            side
                .listAt(marker, single)
                .entries.slice(0, 2)
                .map(({ name }) => name);
        expect(firstTwo(1)).to.deep.equal(["'zeta'", "'it\\'s'"]);
        expect(firstTwo(4)).to.deep.equal(["name", "'b-c'"]);
        expect(find(side.listAt(3, single), "b-c").insertText).to.equal("?.['b-c']");
    });

    it("inserts a key as stock inserts a real property", () => {
        expect(side.listAt(3).entries.map(({ insertText }) => insertText)).to.deep.equal(["?.a", '?.["b-c"]']);
        const { source: action } = side.listAt(4).entries[0];
        const { codeActions } = side.service.getCompletionEntryDetails(
            ...side.at(4),
            "name",
            {},
            action,
            preferences,
            undefined,
        );
        expect(codeActions[0].changes[0].textChanges[0].newText).to.equal(",");
        expect(side.namesAt(4).filter(name => name === "name")).to.have.length(1);
    });

    it("keeps an import apart from an entry of ours with the same name", () => {
        const side = openCase(fork, 'export const tins: Record<"amber" | string, 1> = { a/*1*/ };');
        const stock = { entries: [{ name: "amber", source: "/other", sortText: "16" }] };
        const [ours] = side.listAt(1).entries.filter(({ name }) => name === "amber");
        expect(mergeList(stock, { entries: [ours] }).entries.map(({ source }) => source)).to.deep.equal([
            undefined,
            "/other",
        ]);
    });
});
