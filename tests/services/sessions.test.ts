// What one request leaves for the next.
import { expect } from "chai";
import { fork, openCase, packages, preferences } from "../harness/compilers.ts";

const main = "/main.ts";
const edit = (side, name, from, to) => side.files.set(name, side.files.get(name).replace(from, to));

describe("a kept checker", () => {
    it("has flow analysis again after a function that was too long for it", () => {
        const use = body => `export function f(tint: "amber" | string, flag: boolean) {\n${body}tint === "/*N*/"; }`;
        const long = use("if (flag) throw 0;\n".repeat(2100)).replace("N", "1");
        const side = openCase(fork, `${use("").replace("N", "2")}\n// @filename: /long.ts\n${long}`);
        side.namesAt(1);
        expect(side.namesAt(2)).to.deep.equal(["amber"]);
        side.files.set("/long.ts", "export {};");
        expect(side.namesAt(2)).to.deep.equal(["amber"]);
    });

    describe("is replaced", () => {
        /** Whether each edit of the file with the marker kept the checker. */
        function keepsOver(edits, source) {
            const side = openCase(fork, source, { openUnions: { keepsPlainChecker: true } });
            const use = () => {
                side.service.getQuickInfoAtPosition(...side.at(1));
                return side.service.getProgram().getTypeChecker();
            };
            return Array.from({ length: edits }, () => {
                const before = use();
                edit(side, side.at(1)[0], /$/, ";");
                return use() === before;
            });
        }

        it("after 100 edits", () => {
            expect(keepsOver(101, "export const /*1*/a = [1];").indexOf(false)).to.equal(100);
        });

        it("once it has met one of upstream's limits", () => {
            const use = depth =>
                `type Deep<T extends 0[]> = T["length"] extends ${depth} ? 1 : Deep<[...T, 0]> | 2;\nexport let /*1*/a: Deep<[]>;`;
            expect([3, 200].flatMap(depth => keepsOver(1, use(depth)))).to.deep.equal([true, false]);
        });

        it("after an edit of a module that adds to another's exports", () => {
            const base = "// @filename: /base.js\nfunction base() {}\nmodule.exports = base;\n// @filename: /more.js\n";
            const more =
                'const base = require("./base");\nmodule.exports = base;\nmodule.exports.size = 1;\nconst /*1*/own = require("./more");';
            expect(keepsOver(1, `// @module: commonjs\n${base}${more}`)).to.deep.equal([false]);
        });

        it("after an edit of a file that another one augments", () => {
            const other =
                '// @filename: /other.ts\nimport "./main";\ndeclare module "./main" { interface Box { b: 1 } }';
            const source = "export interface Box { a: 1 }\nexport let /*1*/box: Box;\n";
            expect([source, source + other].flatMap(text => keepsOver(1, text))).to.deep.equal([true, false]);
        });
    });

    it("answers after an edit under stableTypeOrdering", function () {
        if (packages.version !== "6.0.3") this.skip();
        const side = openCase(
            fork,
            `// @stableTypeOrdering: true
import type { A, B } from "./other";
export const f = (item: A[0] | { tint: "own" | string; c: 1 } | B[0] | { tint: "own" | string; d: 1 }) => item.tint === "/*1*/";
// @filename: /other.ts
export type A = [{ tint: "a" | string; a: 1 }];
export type B = [{ tint: "b" | string; b: 1 }];`,
            { openUnions: { maxMilliseconds: 5000 } },
        );
        const first = side.namesAt(1);
        edit(side, main, /$/, ";");
        expect(side.namesAt(1)).to.deep.equal(first).and.to.have.length(3);
    });

    it("writes the cases of a switch with the name that an enum has now", () => {
        const side = openCase(
            fork,
            `import { Gear, gear } from "./gear";
export const a = 1;
export const b = 2;
export function drive() {
    const c = 3;
    switch (gear) { /*1*/ }
}
// @filename: /gear.ts
export enum Gear { Low = "low", High = "high" }
export declare const gear: Gear | string;
// @filename: /main.ts`,
            { isIncremental: true },
        );
        const getCases = shift =>
            side.service
                .getCompletionsAtPosition(main, side.at(1)[1] + shift, preferences)
                .entries.find(({ name }) => name.startsWith("case ")).insertText;
        expect(getCases(0)).to.contain("case Gear.Low:");
        edit(side, main, "{ Gear", "{ Gear as G");
        expect(getCases(" as G".length)).to.contain("case G.Low:");
    });

    it("sees an upgrade of the second copy of a package", () => {
        const copy = folder => `// @filename: ${folder}/node_modules/kit/package.json
{ "name": "kit", "version": "1.0.0" }
// @filename: ${folder}/node_modules/kit/index.d.ts
export type Kit = "old" | string;
// @filename: ${folder}/use.ts
import type { Kit } from "kit";\n`;
        const side = openCase(fork, `${copy("/a")}${copy("/b")}const kit: Kit = "/*1*/";`, {
            fileNames: ["/a/use.ts", "/b/use.ts"],
            resolvesAgain: true,
        });
        expect(side.namesAt(1)).to.deep.equal(["old"]);
        edit(side, "/b/node_modules/kit/package.json", "1.0.0", "2.0.0");
        edit(side, "/b/node_modules/kit/index.d.ts", "old", "new");
        expect(side.namesAt(1)).to.deep.equal(["new"]);
    });
});

describe("a loop of ours that counts no steps", () => {
    it("meets the limit in time, and the next request is whole", () => {
        const log = [];
        let isLooping = true;
        const side = openCase(
            fork,
            'const tint: "amber" | string = "/*1*/";\n// @filename: /.open-unions.d.ts\nenum A {}',
            {
                openUnions: { maxMilliseconds: 2000 },
                onError: line => log.push(line),
                onLog(line) {
                    while (isLooping && line.includes("takes no values"));
                },
            },
        );
        expect(side.namesAt(1)).to.deep.equal([]);
        expect(log.join()).to.contain("stopped after 2000 ms");
        isLooping = false;
        expect(side.namesAt(1)).to.deep.equal(["amber"]);
    });
});

describe("a quick fix", () => {
    it("leaves a wrong tag alone, though a sound one has the same text", () => {
        const tag = '/** @suggest {"a4"} paper */';
        const text = `${tag}\nexport function a(paper: string) {}\n${tag}\nexport function b(x: string, y: string) {}\nconst count = 1;\ncuont;`;
        const start = text.indexOf("cuont");
        const [{ changes }] = openCase(fork, text).service.getCodeFixesAtPosition(
            main,
            start,
            start + 5,
            [2552],
            {},
            {},
        );
        expect(changes.flatMap(({ textChanges }) => textChanges.map(({ newText }) => newText))).to.deep.equal([
            "count",
        ]);
    });
});
