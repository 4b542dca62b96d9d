// After any edits, a service whose checkers were kept must answer as a new service does, in the same order.
import { expect } from "chai";
import fc from "fast-check";
import { listRequests } from "../harness/additions.ts";
import { fork, openCase } from "../harness/compilers.ts";

const seed = Number(process.env.SEED ?? 1);
const runs = Number(process.env.RUNS ?? 1);

/** Each `«a¦b»` is a stretch that an edit switches. The files import each other, in a cycle too. */
const templates = {
    "/globals.d.ts": `type Shared = «"north" | "south"¦"south" | "north"¦"east"» | string;`,
    "/augment.ts": `import "./theme";\n«¦declare module "./theme" { interface Theme { extra: "added" | string } }¦declare global { interface Wide { edge: "far" | string } }»`,
    "/theme.ts": `export interface Theme { tone: «"warm" | "cold"¦"dark"» | string }`,
    "/base.ts": `import type { Own } from "./main";
export const first = «"one"¦"two"», second = «"two"¦"one"»;
export type Color = «"red" | "blue" | string¦"blue" | "red" | string¦string¦"red" | "green"¦/** Doc. */ "teal" | (string & {})»;
export interface Keys { «top: 1; left: 1¦left: 1; top: 1¦side: 1» }
/** «@suggest {"asc" | "desc"}¦@suggest {Color}¦@suggest "up", "down"¦Nothing.» */
export type Order = string;
export interface Near { near: 1 }
export interface Far { far: 1 }
/** @suggest {«Near | Far¦Far | Near»} */
export type Place = object;
export type Back = Own | string;`,
    "/middle.ts": `import { type Color, type Keys, first, second } from "./«base¦base¦other»";
export * from "./base";
export enum Level { A = first, B = second }
export type Edge = keyof Keys | string;
export type Joined = \`\${«"x" | "y"¦"y" | "x"¦"y" | "z"»}-\${Color}\`« ¦ | string¦ | "z-own"»;
export class Brush { color: Color = ""; static make = () => new Brush(); }
export const mix = (color: Color) => ({ color, edge: "" as «Edge¦Color» });
mix.«usual¦other» = "" as Color;
export function pick<T extends Color>(color: T, run?: (color: T) => void) { return { color }; }`,
    "/other.ts": `export type Color = "other" | string; export interface Keys { far: 1 } export const first = "a", second = "b";`,
    "/script.js": `/** @typedef {«"left" | "right"¦"right" | "middle"» | string} Side */
/** @param {Side} side\n@param {import("./base").Color} color */
export function align(side, color) {}
align("", "");`,
    "/pen.js": `function Pen() {
    /** @type {«"fine" | string¦"broad" | string¦import("./base").Color»} */
    this.nib = "";
}
/** @param {import("./base").Color} color */
Pen.prototype.fill = function (color) {};
module.exports = Pen;
«¦/** @param {"cap" | string} part */ module.exports.drop = part => {};»`,
    "/pens.js": `module.exports = require("./pen");
/** @param {«"one" | string¦"all" | string»} which */
module.exports.«take¦lend» = which => {};`,
    "/desk.js": `const Pen = require("./pen"), pens = require("./pens");
new Pen().nib = ""; new Pen().fill(""); Pen.drop(""); pens.take(""); pens.lend(""); pens.drop("");`,
    "/elements.ts": `import type { Theme } from "./theme";
export declare namespace JSX {
    interface Element { «tone¦size»: "own" | string }
    interface IntrinsicElements { box: Theme«¦ & { size: "big" | string }» }
    type LibraryManagedAttributes<C, P> = P & (C extends (props: any) => infer Made ? { made: Made } : {});
}`,
    "/view.tsx": `import * as React from "./elements";
<box tone="" size="" made={{ tone: "", size: "" }}>«¦<box tone="" />»</box>;`,
    "/main.ts": `import { type Back, Brush, type Color, type Edge, type Joined, Level, mix, type Order, type Place, pick } from "./middle";
import type { Theme } from "./theme";
import { align } from "./script";
export type Own = «"mine" | "yours"¦"yours" | "mine"¦"ours"»;
type Local = «"center" | "justify"¦"justify" | "centre"¦/** @deprecated */ "centre"» | string;
«¦const unrelated = 1;¦function broken( {»
function use(local: Local, theme: Theme, shape: { kind: 1; at: Local } | { kind: 2; at: Color }) {
    const back: Back = "", edge: Edge = "", joined: Joined = "", level: Level | string = "";
    const order: Order = "", shared: Shared = "", place: Place = {};
    /** @suggest {Own} */
    const tagged: string = "";
    while (local !== «"center"¦"justify"») local === "";
    use("centre", { tone: "", extra: "" }, { kind: «1¦2», at: "" });
    const keys: Record<Local, 1> = { "": 1 };
    pick("", color => color === "").color;
    Brush.make().color = "";
    mix("").edge = mix("").color = mix.usual = "";
    const tint = (color: Color) => color;
    tint("") === "";
    align("", "");
    const rest: Exclude<Local | Color, "red"> = "";
}`,
};

const stretches = Object.values(templates).flatMap(text => text.match(/«.*?»/g));

function render(choices) {
    let next = 0;
    const choose = (_, options) => options.split("¦").at(choices[next++] % options.split("¦").length);
    return Object.entries(templates).map(([name, text]) => [name, text.replace(/«(.*?)»/g, choose)]);
}

const step = fc.record({
    stretch: fc.nat(stretches.length - 1),
    choice: fc.nat(4),
    file: fc.constantFrom("/main.ts", "/main.ts", "/main.ts", "/script.js", "/middle.ts", "/view.tsx", "/desk.js"),
    picks: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
});

describe("checkers that are kept across edits", () => {
    for (const [name, openUnions] of [
        ["the side checkers", undefined],
        ["the plain checker too", { keepsPlainChecker: true }],
    ]) {
        it(`answer as new ones do: ${name}`, () => {
            const property = fc.property(fc.array(step, { minLength: 10, maxLength: 20 }), steps => {
                const choices = stretches.map(() => 0);
                const files = new Map(render(choices));
                const open = extras =>
                    openCase(fork, { files, markers: new Map(), options: { lib: ["es5"] } }, extras).service;
                const kept = open({ openUnions, isIncremental: true });
                for (const { stretch, choice, file, picks } of steps) {
                    choices[stretch] = choice;
                    for (const [fileName, text] of render(choices)) files.set(fileName, text);
                    const all = listRequests(file, files.get(file));
                    const lists = all.filter(({ kind }) => kind === "list" || kind === "hints");
                    const requests = picks.map((pick, index) =>
                        index % 3 ? lists[pick % lists.length] : all[pick % all.length],
                    );
                    const answers = requests.map(({ run }) => run(kept));
                    const fresh = open();
                    requests.forEach(({ title, run }, index) =>
                        expect(answers[index], title).to.deep.equal(run(fresh)),
                    );
                }
            });
            fc.assert(property, { seed, numRuns: 6 * runs, endOnFailure: true });
        });
    }
});
