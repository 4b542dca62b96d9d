// Random type operators around a union, in a random position. The open union must offer what its closed twin does.
import { expect } from "chai";
import fc from "fast-check";
import { getLostNames } from "../scripts/compare/lostEntries.ts";
import { parseCase } from "./harness/caseFile.ts";
import { fork, openCase, stock } from "./harness/compilers.ts";
import { checkAgainstStock } from "./harness/stockPromises.ts";

/*
 * Left out, because the design has the two differ:
 * - `Extract<Open, "a">` and `infer` from a pattern: a conditional type decides as for `string`, and the result is not wide.
 * - `Open & Other`: an intersection keeps the literals of both, where closed unions keep the common ones.
 * - `keyof` an index signature also has `number`, so the operators on keys end with `& string`.
 * - A closed union may narrow on assignment, so positions declare their variables.
 * - Stock matches no literal to some patterns, such as `${Capitalize<string>}${Capitalize<string>}`. What would be an error is not offered.
 */
const operators = [
    t => `${t} | "extra"`,
    t => `NonNullable<${t} | undefined>`,
    t => `Exclude<${t}, "beta">`,
    t => `Extract<${t} | number, string>`,
    t => `(${t}) & string`,
    t => `Uppercase<${t}>`,
    t => `Capitalize<${t}>`,
    t => `\`x-\${${t}}\``,
    t => `\`\${${t}}.\${"p" | "q"}\``,
    t => `keyof Record<${t}, 1> & string`,
    t => `keyof Omit<Record<${t}, 1>, "alpha"> & string`,
    t => `keyof Partial<Readonly<Record<${t}, 1>>> & string`,
    t => `keyof { [K in ${t} as \`on\${K}\`]: 1 } & string`,
    t => `keyof (Record<${t}, 1> & { own: 1 }) & string`,
    t => `{ [K in ${t}]: \`\${K}=\${K}\` }[${t}]`,
    t => `(${t})[][number]`,
    t => `[1, ${t}][1]`,
    t => `Required<{ p?: ${t} }>["p"]`,
    t => `({ p: ${t} } | { p: "other" })["p"]`,
    t => `Awaited<Promise<${t}>>`,
    t => `ReturnType<() => ${t}>`,
    t => `Parameters<(value: ${t}) => void>[0]`,
    t => `Id<${t}>`,
    t => `Box<${t}>["item"]`,
    t => `Item<Box<${t}>>`,
    t => `Twice<${t}>`,
];

const positions = [
    'const v: T = "/*1*/";',
    "const v: T = /*1*/;",
    "declare function f(v: T): void; f('/*1*/');",
    'declare function f<K extends T>(v: K): K; f("/*1*/");',
    'declare function f(...v: [1, ...T[]]): void; f(1, "/*1*/");',
    'declare function f<A extends T[]>(v: A): A; f(["/*1*/"]);',
    'declare function f(v: T): void; f.call(null, "/*1*/");',
    'const v: { p?: T[] } = { p: ["/*1*/"] };',
    'function f(): T { return "/*1*/"; }',
    'declare const v: T; v === "/*1*/";',
    'declare const v: T | undefined; switch (v) { case "/*1*/": }',
    'declare const v: { p: T }; const { p } = { ...v }; p === "/*1*/";',
    'async function f(v: Promise<T | null>, w: T) { (await v ?? w) === "/*1*/"; }',
    'declare const v: Set<T>; [...v].map(x => x === "/*1*/");',
    'declare const v: Record<T, 1>; v["/*1*/"];',
    "declare const v: Record<T, 1>; v./*1*/;",
    "const v: Partial<Record<T, 1>> = { /*1*/ };",
    'interface Slot<K extends T> {} type S = Slot<"/*1*/">;',
];

const prelude = `// @lib: es2015
type Id<X> = X;
interface Box<X> { item: X }
type Item<X> = X extends Box<infer U> ? U : never;
type Twice<X> = X extends string ? \`\${X}\${X}\` : never;
`;

function build(union, chain, position) {
    const aliases = chain.map((operator, index) => `type T${index + 1} = ${operator(`T${index}`)};`);
    return parseCase(`${prelude}type T0 = ${union};\n${aliases.join("\n")}\ntype T = T${chain.length};\n${position}\n`);
}

function isAccepted({ service }, name) {
    const checker = service.getProgram().getTypeChecker();
    const alias = service
        .getProgram()
        .getSourceFile("/main.ts")
        .statements.find(statement => statement.name?.text === "T");
    return checker.isTypeAssignableTo(
        checker.getStringLiteralType(name.replace(/^"(.*)"$/, "$1")),
        checker.getTypeAtLocation(alias),
    );
}

describe("an open union and its closed twin", () => {
    it("offer the same literals, while plain string gains none of them", () => {
        const chains = fc.array(fc.constantFrom(...operators), { maxLength: 4 });
        fc.assert(
            fc.property(chains, fc.constantFrom(...positions), (chain, position) => {
                const namesOf = (ts, union) => openCase(ts, build(union, chain, position)).namesAt(1);
                const open = build('"alpha" | "beta" | "gamma" | string', chain, position);
                const [forkSide, stockSide] = [openCase(fork, open), openCase(stock, open)];
                checkAgainstStock(open, forkSide, stockSide);

                const closed = namesOf(stock, '"alpha" | "beta" | "gamma"');
                const missing = getLostNames(closed, forkSide.namesAt(1));
                const isUnmatchable =
                    chain.some(operator => operator("X") === "Capitalize<X>") &&
                    !missing.some(name => isAccepted(stockSide, name));
                expect(isUnmatchable ? [] : missing, "missing from the open twin").to.deep.equal([]);
                const gained = getLostNames(forkSide.namesAt(1), stockSide.namesAt(1));
                expect(getLostNames(gained, closed), "not in the closed twin").to.deep.equal([]);

                // Some operators bring a literal of their own, which makes an open union of plain string.
                const plainGained = getLostNames(namesOf(fork, "string"), namesOf(stock, "string"));
                expect(
                    plainGained.filter(name => !/extra|other|own/i.test(name)),
                    "gained by plain string",
                ).to.deep.equal([]);
            }),
            { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 120) },
        );
    });
});
