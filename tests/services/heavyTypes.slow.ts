// What a request on a heavy type costs, in steps and calls. Each shortcut must also give the long way's answers.
import { expect } from "chai";
import { listRequests, longWay } from "../harness/additions.ts";
import { openCase, packages, partsText } from "../harness/compilers.ts";
import { loadCounting } from "../harness/watchedCompiler.ts";

const repeat = (count, write, separator = "\n") => Array.from({ length: count }, (_, at) => write(at)).join(separator);
const union = (prefix, count) => repeat(count, at => `"${prefix}${at}"`, " | ");
const hoverAt = (side, marker) => partsText(side.service.getQuickInfoAtPosition(...side.at(marker)).documentation);

describe("heavy types", () => {
    let counting;
    before(() => (counting = loadCounting(["takeBudgetStep", "createTypeChecker", "areTypesComparable"])));
    const open = (text, extras) => openCase(counting.ts, `// @lib: es5\n${text}`, extras);

    /** The calls that the list at marker 1 makes in a checked file: with the shortcuts, and the long way. */
    function compareWays(text, expected) {
        const sides = [open(text), open(text, longWay)];
        const [file] = sides[0].at(1);
        const counts = sides.map(side => {
            side.service.getSemanticDiagnostics(file);
            return counting.count(() => expect(side.namesAt(1)).to.deep.equal(expected));
        });
        const requests = listRequests(file, sides[0].files.get(file));
        for (const { title, run } of requests.slice(-200))
            expect(run(sides[0].service), title).to.deep.equal(run(sides[1].service));
        return counts;
    }

    const costly = `type Keys = ${union("k", 60)};
type Costly = { [A in Keys]: { [B in Keys]: [A, B] }[Keys] }[Keys];
type Tone = "warm" | string;\n`;

    it("keep their optional properties unresolved in an intersection", () => {
        const [short, long] = compareWays(
            `${costly}declare const both: { slot?: Costly; tone: Tone } & { slot?: Costly | 1 };
class Secret { private slot?: 1 }
declare const clash: ({ kind?: 1; tone: "lost" | string } & { kind: 2 }) | ({ slot?: 1; tone: "hidden" | string } & Secret) | typeof both;
clash.tone === "/*1*/";`,
            ["warm"],
        );
        expect(short.takeBudgetStep).to.be.below(long.takeBudgetStep / 10);
    });

    it("keep them unresolved where a union drops its subtypes", () => {
        const [short, long] = compareWays(
            `${costly}declare const one: { slot?: Costly; kind: 1; tone: Tone }, other: { slot?: Costly; kind: 2; tone: "cold" | string };
[one, other][0].tone === "/*1*/";`,
            ["warm", "cold"],
        );
        expect(short.takeBudgetStep).to.be.below(long.takeBudgetStep / 10);
    });

    it("have their variances measured once", () => {
        const [short, long] = compareWays(
            `${costly}interface Heavy<T> { table: { [K in Keys]: { [L in Keys]: [K, L, T] } } }
declare const heavy: Heavy<1>;
declare function pick<T>(from: T): T extends Heavy<number> ? Tone : never;
pick(heavy) === "/*1*/";`,
            ["warm"],
        );
        expect(short.takeBudgetStep).to.be.below(long.takeBudgetStep / 10);
    });

    it("have the real program's variances in the twin, whatever was asked before", () => {
        // With a closed `Tone`, the conditional type would depend on T, and the twin would give "other".
        const text = `type Tone = "warm" | string;
interface Box<T> { value: Tone extends "warm" ? T : 0 }
declare const found: Box<1> extends Box<2> ? "same" | string : "other" | string;
found === "/*1*/";`;
        compareWays(text, ["same"]);
        expect(open(text).namesAt(1)).to.deep.equal(["same"]);
    });

    const elementType = `declare namespace JSX { interface IntrinsicElements { a: Anchor; p: Own<"p"> } }
type ElementType<P> = { [K in keyof JSX.IntrinsicElements]: P extends JSX.IntrinsicElements[K] ? K : never }[keyof JSX.IntrinsicElements];
interface Own<Tag> { tag: Tag }\n`;

    it("have the tags that take some props found once", () => {
        for (const props of ["Link", "Partial<Link>", "Link & {}", "Wrapped<string, Link>", "{ grid: Grid<1> }"]) {
            const [short, long] = compareWays(
                `${costly}${elementType}type Grid<T> = { [K in Keys]: { [L in Keys]: [K, L, T] } };
interface Anchor { grid?: { [K in Keys]: { [L in Keys]: readonly [K, L, 1] } } }
interface Link { grid: Grid<1> }
interface Wrapped<A, B extends Link> { grid: B["grid"]; other: A }
declare const tag: ElementType<${props}> | string;
tag === "/*1*/";`,
                ["a"],
            );
            expect(short.takeBudgetStep, props).to.be.below(long.takeBudgetStep / 10);
        }
    });

    it("have the real program's tags in the twin, whatever was asked before", () => {
        // With a closed `target`, an anchor would take these props too.
        const text = `${elementType}interface Anchor { target: "_blank" | "_self" }
interface Link { target: "_blank" | string; tag: "p" }
declare const tag: ElementType<Link> | string;
tag === "/*1*/";`;
        compareWays(text, ["p"]);
        expect(open(text).namesAt(1)).to.deep.equal(["p"]);
    });

    it("are not inferred from, where a call's result is a fixed primitive", () => {
        const [short, long] = compareWays(
            `${costly}type Grid<T> = { [A in Keys]: { [B in Keys]: [A, B, T] } };
type Other<T> = { [A in Keys]: { [B in Keys]: readonly [A, B, T] } };
declare const grid: Grid<1>, tone: Tone;
declare function draw<T>(grid: Other<T>, done?: (tone: Tone) => void): Tone;
draw(grid, tone => tone === "") === "/*1*/";
declare function keyOf<T>(object: T): keyof T | string;
declare function same<T>(value: T): T;
/** @suggest {keyof T} @returns */
declare function tagged<T>(object: T): string;
keyOf({ size: 1 }) === "", same(tone) === "", tagged({ size: 1 }) === "";`,
            ["warm"],
        );
        expect(short.takeBudgetStep).to.be.below(long.takeBudgetStep / 10);
    });

    it("give a call's result the values that its arguments select", () => {
        compareWays(
            `// @filename: /.open-unions.d.ts
declare function read(name: "mode"): "dark" | string;
// @filename: /main.ts
declare function read<T>(name: string, fallback: T): string;
read("mode", 1) === "/*1*/", read("size", 1) === "";`,
            ["dark"],
        );
    });

    it("are compared with a variable's initializer once", () => {
        const [short, long] = compareWays(
            `${costly}type Grid<T> = { [A in Keys]: { [B in Keys]: [A, B, T] } };
interface Filled { kind: 1; grid: { [A in Keys]: { [B in Keys]: readonly [A, B, 1] } }; tone?: Tone }
interface Outlined { kind: 2; tone?: "cold" | string }
declare const grid: Grid<1>;
const props: Filled | Outlined = { kind: 1, grid };
props.tone === "/*1*/";
let later: Filled | Outlined = { kind: 2 };
later.tone === "", later = props, later.tone === "";
// @ts-expect-error
const neither: Filled | Outlined = {};
neither.tone === "";`,
            ["warm"],
        );
        expect(short.takeBudgetStep).to.be.below(long.takeBudgetStep / 10);
    });

    it("find a switch's cases by value", function () {
        // That release compares the cases by identity, so it has no such cost.
        if (packages.version === "5.9.3") this.skip();
        const [short, long] = compareWays(
            `enum Named { First = "v0" }
declare const value: ${union("v", 202)} | string;
switch (value) { case Named.First: ${repeat(200, at => `case "v${at + 1}":`, " ")} break; default: value === "/*1*/"; }`,
            ["v201"],
        );
        expect(short.areTypesComparable).to.be.below(1000);
        expect(long.areTypesComparable).to.be.above(10_000);
    });

    it("cost no further checker where hover after hover meets the budget", () => {
        const names = repeat(8, at => `declare const /*${at}*/v${at}: Costly extends [string, string] ? Tone : never;`);
        const side = open(`${costly}${names}\ndeclare const /*9*/tone: Tone; tone === "/*10*/";`, {
            openUnions: { maxSteps: 5000 },
        });
        side.service.getSemanticDiagnostics(side.at(0)[0]);
        const made = counting.count(() => {
            expect(hoverAt(side, 0)).to.equal("");
            expect(hoverAt(side, 9), "a cheap hover after one overrun").to.include("warm");
            for (let marker = 1; marker < 8; marker++) expect(hoverAt(side, marker)).to.equal("");
        });
        expect(made.createTypeChecker, "two origin checkers and a twin").to.equal(3);
        expect(side.namesAt(10)).to.deep.equal(["warm"]);
        expect(hoverAt(side, 9), "after a list").to.include("warm");
    });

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
