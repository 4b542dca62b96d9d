// A program that compiles with its unions closed still does after a rename, and no unrelated string has changed.
import { expect } from "chai";
import fc from "fast-check";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { rename } from "../harness/rename.ts";

/** `Wide` is `string` in the program that is renamed, and `never` in the closed one. */
const sources = [
    'export type Tone = "warm" | "cold" | Wide;',
    'type Base = "warm" | "cold"; export type Tone = Base | Wide;',
    'type Loose<T> = T | Wide; export type Tone = Loose<"warm" | "cold">;',
    'const tones = ["warm", "cold"] as const; export type Tone = (typeof tones)[number] | Wide;',
    'const WARM = "warm", COLD = "cold"; export type Tone = typeof WARM | typeof COLD | Wide;',
    "const tones = { warm: 1, cold: 2 }; tones.warm; export type Tone = keyof typeof tones | Wide;",
    'const tones = { A: "warm", B: "cold" } as const; export type Tone = (typeof tones)[keyof typeof tones] | Wide;',
];

/** A rename must take each of these along. */
const uses = [
    "mix('warm');",
    "mix(flag ? `warm` : tone);",
    'tone === "warm";',
    'switch (tone) { case "warm": }',
    'if (tone === "warm") tone === "warm";',
    'const get = (): Promise<Tone>["then"] | Tone[] => ["warm"];',
    'const box: { inner?: { tone: Tone } } = { inner: { tone: "warm" } };',
    'declare function pick<T extends Tone>(tone: T): T; pick("warm");',
    "const tins: Record<Tone, number> = { warm: 1, cold: 2 }; tins.warm; tins?.['warm'];",
    "const warm = 1, tins: Partial<Record<Tone, number>> = { warm };",
    "const tins: Partial<Record<Tone, () => void>> = { warm() {} };",
    "declare const tins: Record<Tone, 1>; const { warm, cold: other } = tins;",
    'declare const tins: Record<Tone, 1>; const one: (typeof tins)["warm"] = 1;',
    "const tins = { warm: 1, cold: 2 } satisfies Record<Tone, number>; tins.warm;",
    'const rest: Exclude<Tone, "warm"> = "cold";',
    'new Map<Tone, 1>([["warm", 1]]).get("warm");',
    'function shade(each: Tone = "warm") {}',
    'class Lamp { tone: Tone = "warm"; reset() { this.tone = "warm"; } }',
];

/** A rename may refuse for these. */
const risks = [
    'const usual = "warm"; mix(usual);',
    'const day = { light: "warm" } as const; mix(day.light);',
    'const all = ["warm", "cold"] as const; all.forEach(mix);',
    'function relay(each: "warm") { mix(each); }',
    'const mood: Mood = "warm"; mix(mood);',
    'const both: Tone | Mood = "warm";',
    'const name: `is-${Tone}` = "is-warm";',
    'const loud: Uppercase<Tone> = "WARM";',
    "const hooks: { [K in Tone as `on${Capitalize<K>}`]?: 1 } = { onWarm: 1 };",
    'type Tail<T> = T extends `w${infer Rest}` ? Rest : never; const tail: Tail<Tone> | Wide = "arm";',
    'type Hue<T> = T extends "warm" ? 1 : 2; const hue: Hue<Tone> = 1;',
    "const names = { warm: 1, cold: 2 }; names[tone as Tone & keyof typeof names]; const all: Record<Tone, number> = names;",
    "class Tins implements Record<Tone, number> { warm = 1; cold = 2; [key: string]: number }",
    'declare function feel(mood: "warm" | "cold" | Wide): void; feel(tone);',
];

const unrelated = [
    'const word: string = "warm";',
    'const mood: Mood = "warm";',
    'const side: "warm" | "dry" = "warm";',
    "const sky = { warm: true }; sky.warm;",
    'const moods: Partial<Record<Mood, 1>> = { warm: 1 }; moods["warm"];',
    '"lukewarm".includes("warm");',
];

function build(wide, source, statements) {
    const header = `import { flag, mix, tone, type Mood, type Tone, type Wide } from "./tone";`;
    const declarations = `export type Wide = ${wide};\nexport type Mood = "warm" | "sour" | Wide;\n${source}
        export declare const flag: boolean, tone: Tone;\nexport declare function mix(tone: Tone): void;`;
    const files = statements.map((statement, index) => `// @filename: /use${index}.ts\n${header}\n${statement}`);
    return `// @lib: es2015\n${header} mix("/*1*/warm");\n// @filename: /tone.ts\n${declarations}\n${files.join("\n")}`;
}

function getClosedErrors({ options, markers }, files) {
    const closed = new Map([...files].map(([name, text]) => [name, text.replace("Wide = string", "Wide = never")]));
    const { service } = openCase(stock, { files: closed, markers, options });
    const errors = [...closed.keys()].flatMap(name => [
        ...service.getSyntacticDiagnostics(name),
        ...service.getSemanticDiagnostics(name),
    ]);
    return errors.map(({ file, messageText }) => `${file.text}${stock.flattenDiagnosticMessageText(messageText, " ")}`);
}

describe("a rename of a value", () => {
    it("keeps a closed program compiling, and refuses only where there is a risk", () => {
        let renamed = 0;
        const statements = fc.tuple(
            fc.subarray(uses, { maxLength: 4 }),
            fc.subarray(unrelated, { maxLength: 2 }),
            fc.subarray(risks, { maxLength: 1 }),
        );
        const property = fc.property(
            fc.constantFrom(...sources),
            statements,
            fc.constantFrom("hot", "very hot"),
            (source, groups, value) => {
                const side = openCase(fork, build("string", source, groups.flat()));
                const closedCase = { options: { lib: ["es2015"] }, markers: side.markers };
                expect(getClosedErrors(closedCase, side.files), "before").to.deep.equal([]);
                const result = rename(side, side.at(1), value);
                if (typeof result === "string") return void expect(groups[2], result).to.have.length(1);
                renamed++;
                expect(getClosedErrors(closedCase, result), "after").to.deep.equal([]);
                const all = [...result.values()].join("");
                for (const text of [...groups[1], 'Mood = "warm"', `mix("${value}")`]) expect(all).to.contain(text);
            },
        );
        fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) });
        expect(renamed).to.be.above(0);
    });
});
