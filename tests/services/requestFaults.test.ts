// Sequences of requests that once gave less than stock, or another union's literals.
import { expect } from "chai";
import { getLostNames } from "../../scripts/compare/lostEntries.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";

function listLast(ts, source) {
    const side = openCase(ts, source);
    side.service.getSemanticDiagnostics("/main.ts");
    return [...source.matchAll(/\/\*(\d)\*\//g)].map(([, marker]) => side.namesAt(marker)).at(-1);
}

describe("after other requests", () => {
    const callback = (values: string) => `interface Values { ${values} }
declare function watch<K extends keyof Values>(name: K, run: (value: Values[K]) => void): void;
watch("/*1*/color", value => { if (value === "/*2*/") {} });`;

    it("a callback's parameter has stock's entries", () => {
        expect(listLast(fork, callback('color: "red" | "blue"; size: 1'))).to.have.members(["red", "blue"]);
    });

    it("and only its own union's literals", () => {
        expect(listLast(fork, callback('color: "red" | "blue" | string; size: "small" | string'))).to.deep.equal([
            "red",
            "blue",
        ]);
    });

    it("a hover on a JSDoc type has added no error", () => {
        const side = openCase(
            fork,
            "/**\n * @returns {/*1*/Promise}\n * @throws {/*2*/Unheard}\n */\nexport async function load() {}",
        );
        for (const marker of [1, 2]) side.service.getQuickInfoAtPosition(...side.at(marker));
        expect(side.service.getSemanticDiagnostics("/main.ts")).to.deep.equal([]);
    });

    it("reading a deprecated literal's docs has deprecated nothing else", () => {
        expect(openCase(fork, 'const a: /** @deprecated */ | "old" | string = "/*1*/";').namesAt(1)).to.deep.equal([
            "old",
        ]);
        const { service } = openCase(fork, "/** Sound. */\nexport function fine() {}\nfine();");
        expect(service.getSuggestionDiagnostics("/main.ts")).to.deep.equal([]);
    });

    for (const [name, source] of Object.entries({
        "a tag changes the expected type":
            'declare function pick<T = "a" | "b">(x: T): T;\n/** @suggest {"c"} */\nlet v = pick("/*1*/");',
        "a type depends on the order of a union": `type All<U> = (U extends any ? (f: () => U) => void : never) extends (f: infer I) => void ? I : never;
type Last<U> = All<U> extends () => infer R ? R : never;
type A = "p" | "q"; type B = "q" | "p";
const v: Last<B> = "/*1*/";`,
    })) {
        it(`no entry is lost where ${name}`, () => {
            const theirs = listLast(stock, source);
            expect(theirs).not.to.deep.equal([]);
            expect(getLostNames(theirs, listLast(fork, source))).to.deep.equal([]);
        });
    }
});

describe("in broken code", () => {
    it("a list after a tag in the middle of a line has stock's entries", () => {
        const source = 'declare function note(props: 1): Elemen/** @suggest {"a"} *//*1*/t;';
        const [ours, theirs] = [fork, stock].map(ts => openCase(ts, source).namesAt(1));
        expect(ours).to.include("props").and.to.have.members(theirs);
    });

    it("a literal that the parser skipped has stock's hover", () => {
        const source = 'let a: /** Doc. */ | "a" | string = "a";\nfunction f("/*1*/a", /*2*/1) {}';
        const [ours, theirs] = [fork, stock].map(ts => {
            const side = openCase(ts, source);
            side.service.getSemanticDiagnostics("/main.ts");
            return [1, 2].map(marker => side.service.getQuickInfoAtPosition(...side.at(marker)));
        });
        expect(ours).to.deep.equal(theirs);
    });
});
