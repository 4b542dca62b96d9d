// Rename on a value changes its uses and nothing else, or refuses and names the place.
import { expect } from "chai";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { rename } from "../harness/rename.ts";

const declarations = `// @lib: es2020
type Tone = "warm" | "cold" | string;
declare function mix(tone: Tone): void;
declare const tone: Tone;
mix("/*1*/warm");
`;

function renameIn(source, newText = "very-hot", ts = fork) {
    const side = openCase(ts, source);
    const result = rename(side, side.at(1), newText);
    return typeof result === "string" ? result : [...result.values()].join("");
}

/** The result for the fifth line, or the refusal. */
function renameWith(line) {
    const result = renameIn(declarations + line);
    return result.includes("\n") ? result.split("\n")[4] : result;
}

describe("rename", () => {
    it("keeps the quotes of a string, and gives them to a key", () => {
        const tins = "declare const tins: Partial<Record<Tone, 1>>; declare const warm: 1;";
        const lines = {
            "mix('warm'); mix(`warm`);": "mix('very-hot'); mix(`very-hot`);",
            "tins.warm; tins?.warm;": 'tins["very-hot"]; tins?.["very-hot"];',
            "let a: typeof tins = { warm: 1 }; a = { warm };":
                'let a: typeof tins = { "very-hot": 1 }; a = { "very-hot": warm };',
            "{ const { warm } = tins; }": '{ const { "very-hot": warm } = tins; }',
            "type A = typeof tins.warm;": 'type A = typeof tins["very-hot"];',
            'type A = Omit<typeof tins, "warm">;': 'type A = Omit<typeof tins, "very-hot">;',
        };
        for (const [before, after] of Object.entries(lines))
            expect(renameWith(`${tins} ${before}`)).to.equal(`${tins} ${after}`);
    });

    it("leaves other unions and plain strings alone", () => {
        for (const line of [
            'const word: string = "warm"; let other = "warm"; other.length;',
            'const mood: "warm" | "sour" | string = "warm";',
            'const day = { sky: "warm", light: "cold" }; mix(day.light);',
            'const sky = { warm: true }; sky.warm; "lukewarm";',
        ])
            expect(renameWith(line)).to.equal(line);
    });

    it("refuses where a use would be left behind, and names its line", () => {
        for (const line of [
            'const usual = "warm"; mix(usual);',
            'let usual = "warm"; mix(usual ?? "cold");',
            'const day = { light: "warm" }; const { light } = day; mix(light);',
            '["warm", "cold"].forEach(mix);',
            'for (const each of ["warm"]) mix(each);',
            'const list: string[] = []; list.push("warm"); list.map(each => mix(each));',
            'new Set<string>(["warm"]).has(tone);',
            'function get() { return "warm"; } mix(get());',
            'function pass(text: string) { mix(text); } pass("warm");',
            'function isWarm(text: string) { return text === "warm"; } isWarm(tone);',
            'tone.toUpperCase() === "WARM";',
            "const names: Record<string, 1> = { warm: 1 }; names[tone];",
            'function relay(each: "warm") { mix(each); }',
            'type Hue<T> = T extends "warm" ? 1 : 2; const hue: Hue<Tone> = 1;',
        ])
            expect(renameWith(line), line).to.match(
                /^"warm" cannot be renamed: the use at main.ts\(5,\d+\) would be left behind\.$/,
            );
    });

    it("refuses where a template or another union depends on the value", () => {
        expect(renameWith('const name: `is-${Tone}` = "is-warm";')).to.equal(
            '"warm" cannot be renamed: the value at main.ts(5,29) is computed from it.',
        );
        expect(renameWith('const both: Tone | ("warm" | string) = "warm";')).to.contain(
            "another union has it too, at main.ts(5,41)",
        );
    });

    it("refuses a value that the project does not declare", () => {
        const refusals = {
            'const name: `is-${"warm" | string}` = "/*1*/is-warm";': "it is computed from main.ts(1,20)",
            '// @lib: es5, dom\ndeclare const press: KeyboardEvent; press.key === "/*1*/Enter";':
                "it is a built-in value",
            'import { mix } from "oil"; mix("/*1*/warm");\n// @filename: /node_modules/oil/index.d.ts\nexport function mix(tone: "warm" | string): void;':
                "a library declares it, at oil/index.d.ts(1,28)",
            "declare namespace NodeJS { interface ProcessEnv { [name: string]: string } }\ndeclare const env: NodeJS.ProcessEnv; env./*1*/PORT;\n// @filename: /.env.example\nPORT=1":
                "environment variable, at .env.example(1,1)",
        };
        for (const [source, reason] of Object.entries(refusals)) expect(renameIn(source)).to.contain(reason);
    });

    it("changes a number, a tag, a constant, a key and a values file", () => {
        for (const source of [
            "const step: 1 | -7 | number = -/*1*/7;",
            '/** @suggest {"-7" | "b"} */ const a: string = "/*1*/-7";',
            "/** @suggest '-7', 'b' */ const a: string = \"/*1*/-7\";",
            'const A = "-7"; const a: typeof A | string = "/*1*/-7";',
            'const sizes = { "-7": 1 }; sizes["-7"]; const a: keyof typeof sizes | string = "/*1*/-7";',
            'parseInt("/*1*/-7");\n// @filename: /.open-unions.d.ts\ndeclare function parseInt(text: "-7" | string): void;',
        ]) {
            const expected = source
                .replace("/*1*/", "")
                .replace(/\/\/ @filename.*\n/, "")
                .replaceAll("-7", "8");
            expect(renameIn(source, "8")).to.equal(`${expected}\n`);
        }
    });

    it("starts in a values file too", () => {
        const values = '// @filename: /.open-unions.d.ts\ndeclare function parseInt(text: "/*1*/ten" | string): void;';
        expect(renameIn(`parseInt("ten");\n${values}`, "two").match(/"\w+"/g)).to.deep.equal(['"two"', '"two"']);
    });

    it("takes the open uses along when it starts at a closed one", () => {
        const source = 'type Side = "left" | "right"; const a: Side = "/*1*/left", b: Side | string = "left";';
        expect(renameIn(source, "port")).to.equal(`${source.replace("/*1*/", "").replaceAll("left", "port")}\n`);
    });

    it("stays stock's for a closed union, a real property and a shorthand's variable", () => {
        for (const source of [
            'const a: "left" | "right" = "/*1*/left";',
            'const sizes = { /*1*/tall: 1 }; const a: keyof typeof sizes | string = "tall";',
            'const warm = 1; const tins: Record<"warm" | string, number> = { /*1*/warm };',
        ])
            expect(renameIn(source, "other")).to.equal(renameIn(source, "other", stock));
    });
});
