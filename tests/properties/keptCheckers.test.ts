// After any edits, a service whose checkers were kept must answer as a new service does, in the same order.
import { expect } from "chai";
import fc from "fast-check";
import { listRequests } from "../harness/additions.ts";
import { fork, openCase, packages, stock } from "../harness/compilers.ts";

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
    "/copies.ts": `import type { Kit } from "kit";\nimport type { Kit as Inner } from "box";\nlet kit: Kit = "", inner: Inner = "";`,
    "/node_modules/kit/package.json": `{ "name": "kit", "version": "«1.0.0¦1.0.0¦3.0.0»" }`,
    "/node_modules/kit/index.d.ts": `export type Kit = «"outer"¦"patched"» | string;`,
    "/node_modules/box/index.d.ts": `export type { Kit } from "kit";«¦;»`,
    "/node_modules/box/node_modules/kit/package.json": `{ "name": "kit", "version": "«1.0.0¦2.0.0»" }`,
    "/node_modules/box/node_modules/kit/index.d.ts": `export type Kit = «"inner"¦"newer"» | string;`,
    "/part/tsconfig.json": `{ "compilerOptions": { "composite": true, "outDir": "«out¦out¦dist»" }, "files": ["shade.ts"] }`,
    "/part/shade.ts": `export type Shade = «"source"¦"edited"» | string;`,
    "/part/out/shade.d.ts": `export type Shade = «"built"¦"rebuilt"» | string;`,
    "/part/dist/shade.d.ts": `export type Shade = "moved" | string;`,
    "/whole.ts": `import type { Shade } from "./part/shade";\nlet shade: Shade = "";«¦;»`,
    "/flow.ts": `import { type Color, Level« ¦ as Speed», pick } from "./middle";
function run(level: «Level¦Speed» | string, color?: Color) {
    try { color = pick("red").color; } finally { if (!color) color === ""; }
    switch (level) { case "": }
    return color === "";
}`,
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
    file: fc.constantFrom(
        "/main.ts",
        "/main.ts",
        "/main.ts",
        "/script.js",
        "/middle.ts",
        "/view.tsx",
        "/desk.js",
        "/copies.ts",
        "/flow.ts",
        "/whole.ts",
    ),
    picks: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
    interrupt: fc.option(fc.record({ by: fc.constantFrom("budget", "cancellation"), after: fc.nat(400) }), { freq: 2 }),
});

const flags = ["strict", "noUnusedLocals", "exactOptionalPropertyTypes", "noUncheckedIndexedAccess", "isolatedModules"];
const options = fc
    .subarray([...flags, ...(packages.version === "6.0.3" ? ["stableTypeOrdering"] : [])])
    .map(chosen => ({
        lib: ["es5"],
        strict: false,
        strictNullChecks: true,
        ...Object.fromEntries(chosen.map(name => [name, true])),
    }));

/** `/part` is a folder of the project, or a project that it references, by its output or by its source. */
const references = { projectReferences: [{ path: "/part/tsconfig.json" }] };
const layouts = fc.constantFrom({}, references, { ...references, readsReferencedSources: true });

/** Makes the requests, and has each end early. */
function interruptAll(service, requests, { by, after }, limits) {
    for (const { run } of requests) {
        if (by === "budget") limits.maxSteps = after;
        else limits.pollsLeft = after % 8;
        try {
            run(service);
        } catch (error) {
            if (!(error instanceof fork.OperationCanceledException)) throw error;
        }
    }
    Object.assign(limits, { maxSteps: Infinity, pollsLeft: Infinity });
}

/**
 * In stock itself, a list in `pick("‸", color => …)` turns the type of `color` from `""` into `Color` for good.
 * So in a hover there, the aliases in the type are not compared, but only our line.
 */
function isStocksTypeUnstable({ kind, position }, text) {
    const call = /pick\("", color => .*/.exec(text);
    return kind === "hover" && !!call && position >= call.index && position <= call.index + call[0].length;
}

const getErrors = (service, file) => service.getSemanticDiagnostics(file).map(({ start, code }) => `${start} ${code}`);

/** A tag keeps a name in use, and has errors of its own. */
const isStocks = error => !/ (6133|6192|6196|4922\d\d)$/.test(error);

describe("checkers that are kept across edits", () => {
    for (const [name, openUnions] of [
        ["the side checkers", undefined],
        ["the plain checker too", { keepsPlainChecker: true }],
    ]) {
        it(`answer as new ones do: ${name}`, () => {
            const property = fc.property(
                fc.array(step, { minLength: 10, maxLength: 20 }),
                options,
                layouts,
                (steps, chosen, layout) => {
                    const choices = stretches.map(() => 0);
                    const files = new Map(render(choices));
                    const fileNames = [...files.keys()].filter(name => !/node_modules|^.part/.test(name));
                    const open = (extras, ts = fork) =>
                        openCase(
                            ts,
                            { files, markers: new Map(), options: chosen },
                            { fileNames, ...layout, ...extras },
                        ).service;
                    const limits = { ...openUnions, pollsLeft: Infinity };
                    const cancellationToken = { isCancellationRequested: () => limits.pollsLeft-- <= 0 };
                    const kept = open({
                        openUnions: limits,
                        cancellationToken,
                        isIncremental: true,
                        resolvesAgain: true,
                    });
                    for (const { stretch, choice, file, picks, interrupt } of steps) {
                        const lastProgram = kept.getProgram();
                        choices[stretch] = choice;
                        for (const [fileName, text] of render(choices)) files.set(fileName, text);
                        const all = listRequests(file, files.get(file));
                        const lists = all.filter(({ kind }) => kind === "list" || kind === "hints");
                        const picked = picks.map((pick, index) =>
                            index % 3 ? lists[pick % lists.length] : all[pick % all.length],
                        );
                        kept.getProgram();
                        if (interrupt) interruptAll(kept, picked.slice(0, 4), interrupt, limits);
                        // After an overrun, hover and signature help may add nothing until the next edit.
                        const requests = picked.filter(each => interrupt?.by !== "budget" || lists.includes(each));
                        // A cancellation can leave `any` in stock's own checker, until an edit gives stock a new one.
                        if (interrupt?.by === "cancellation" && !openUnions)
                            files.set("/copies.ts", `${files.get("/copies.ts")} `);
                        const answers = requests.map(({ run }) => run(kept));
                        const fresh = open();
                        const compared = (request, answer) =>
                            isStocksTypeUnstable(request, files.get(file)) ? answer.slice(1) : answer;
                        requests.forEach((request, index) =>
                            expect(compared(request, answers[index]), request.title).to.deep.equal(
                                compared(request, request.run(fresh)),
                            ),
                        );
                        // The language server's plain checker has no errors.
                        if (!interrupt || openUnions) continue;
                        // Stock's own errors depend on the requests that a program has had, so both need a new one.
                        if (kept.getProgram() === lastProgram) continue;
                        const theirs = open({}, stock);
                        // A budget stops only our part of a request, so stock's part of those four has run too.
                        const overrun = interrupt.by === "budget" ? picked.slice(0, 4) : [];
                        for (const { run } of [...overrun, ...requests]) run(theirs);
                        expect(getErrors(kept, file).filter(isStocks)).to.deep.equal(
                            getErrors(theirs, file).filter(isStocks),
                        );
                    }
                },
            );
            fc.assert(property, { seed, numRuns: 6 * runs, endOnFailure: true });
        });
    }
});
