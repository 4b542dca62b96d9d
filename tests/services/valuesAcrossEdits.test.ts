// What an edit does to the values of a kept checker, and what it costs.
import { expect } from "chai";
import { fork, openCase } from "../harness/compilers.ts";

const edit = (side, name, from, to) => side.files.set(name, side.files.get(name).replace(from, to));

/** Counts the checkers that are made, each of which asks for the constructor of types once. */
function openCounting(source, extras) {
    const side = openCase(fork, source, extras);
    const original = fork.objectAllocator.getTypeConstructor;
    const listCounting = marker => {
        let count = 0;
        fork.objectAllocator.getTypeConstructor = () => (count++, original());
        try {
            return { names: side.namesAt(marker), newCheckers: count };
        } finally {
            fork.objectAllocator.getTypeConstructor = original;
        }
    };
    return { ...side, listCounting };
}

const project = entry => `import { paint, type Options } from "./index";
export type Own = "mine";
paint("/*1*/");
const options: Partial<Options> = { tone: "/*2*/" };
// @filename: /index.ts
export { paint, type Options } from "./kit";
// @filename: /kit.ts
export declare function paint(tone: string): void;
export declare function draw(tone: string): void;
export interface Options { tone: string }
// @filename: /.open-unions.d.ts
declare module "./index" { ${entry} }`;

describe("values across edits", () => {
    it("keep the side checkers while a type that they name means the same, and follow it when it does not", () => {
        const side = openCounting(
            project(
                'function paint(tone: import("./main").Own | string): void; interface Options { tone: import("./main").Own | string }',
            ),
        );
        expect([side.namesAt(1), side.namesAt(2)]).to.deep.equal([["mine"], ["mine"]]);
        edit(side, "/main.ts", /$/, ";");
        // Stock's own checker is made for every program.
        expect(side.listCounting(1)).to.deep.equal({ names: ["mine"], newCheckers: 1 });
        edit(side, "/main.ts", '"mine"', '"ours"');
        expect([side.namesAt(1), side.namesAt(2)]).to.deep.equal([["ours"], ["ours"]]);
    });

    it("follow a type that they name through helpers, in a kept file that has passed it on", () => {
        const helpers = `type Far = keyof import("./main").Sizes; type Near = ("s" | Far) | string;`;
        const source = project("interface Options { tone: Near }").replace(
            'export type Own = "mine";',
            "export interface Sizes { wide: 1 }",
        );
        const side = openCase(fork, `${source}\n${helpers}`);
        expect(side.namesAt(2)).to.deep.equal(["s", "wide"]);
        edit(side, "/main.ts", "wide", "tall");
        expect(side.namesAt(2)).to.deep.equal(["s", "tall"]);
    });

    it("keep them through an edit of the file that an entry is for", () => {
        const side = openCounting(project('function paint(tone: "warm" | string): void;'));
        side.namesAt(1);
        edit(side, "/kit.ts", /^/, "// A comment.\n");
        expect(side.listCounting(1)).to.deep.equal({ names: ["warm"], newCheckers: 1 });
    });

    it("leave a declaration that a re-export no longer leads to", () => {
        const side = openCase(
            fork,
            project('function paint(tone: "warm" | string): void;').replace('"./index"', '"./kit"'),
        );
        expect(side.namesAt(1)).to.deep.equal(["warm"]);
        edit(side, "/index.ts", "paint", "draw as paint");
        expect(side.namesAt(1)).to.deep.equal([]);
    });

    it("find a type whose file comes later", () => {
        const fileNames = ["/main.ts"];
        const side = openCase(fork, project('function paint(tone: import("./tones").Tone | "warm" | string): void;'), {
            fileNames,
        });
        expect(side.namesAt(1)).to.deep.equal(["warm"]);
        side.files.set("/tones.ts", 'export type Tone = "cold";');
        fileNames.push("/tones.ts");
        expect(side.namesAt(1)).to.deep.equal(["cold", "warm"]);
    });

    it("are matched within the budget", () => {
        const log = [];
        const entries = 'function paint(tone: "warm" | string): void;'.repeat(200);
        const side = openCase(fork, project(entries), { openUnions: { maxSteps: 100 }, onLog: line => log.push(line) });
        expect(side.namesAt(1)).to.deep.equal([]);
        expect(log.join()).to.contain("stopped at its budget");
    });
});
