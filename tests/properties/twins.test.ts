// Random type operators around a union, in a random position. The open union must offer what its closed twin does.
import { expect } from "chai";
import fc from "fast-check";
import { getLostNames } from "../../scripts/compare/lostEntries.ts";
import { parseCase } from "../harness/caseFile.ts";
import { fork, openCase, stock } from "../harness/compilers.ts";
import { checkAgainstStock } from "../harness/stockPromises.ts";

/*
 * Left out, because the design has the two differ:
 * - `Open & Other`: an intersection keeps the literals of both, where closed unions keep the common ones.
 * - A closed union may narrow on assignment, so positions declare their variables.
 * - The wide type takes a branch too, and what that gives is suggested: `.p`, where `${string}.p` loses its head.
 * `Wide` is `string` in the open twin, and `never` in the closed one.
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
    t => `HolderOf${t}["item"]`,
    t => `Item<Box<${t}>>`,
    t => `Twice<${t}>`,
    t => `Extract<${t}, \`\${string}a\`> | Wide`,
    t => `Tail<${t}> | Wide`,
    t => `Known<${t}> | Wide`,
    t => `(string extends (${t}) ? never : ${t}) | Wide`,
    t => `keyof { [K in ${t} as Known<K>]: 1 } & string | Wide`,
    t => `Keys<Record<${t}, 1> & { unknown: 2 }, 1> & string | Wide`,
    t => `Boxed<${t}>["item"]`,
    t => `{ [K in ${t}]: [K] }[${t}][0]`,
    t => `Pairs<${t}, Other>`,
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
    // Conditional types with results of every shape.
    'const v: Boxed<T> = { item: "/*1*/" };',
    'type R<X> = X extends "alpha" ? [1] : [X]; const v: R<T> = ["/*1*/"];',
    'type R<X> = X extends `${infer H}t${string}` ? () => H : () => X; const v: R<T> = () => "/*1*/";',
    // Values that depend on their key, and index signatures beside named keys.
    'const v: { [K in T]?: K extends "alpha" ? Other : `${K}!` } = { beta: "/*1*/" };',
    'const v: { [K in T]?: K extends "alpha" ? Other : `${K}!` } = { alpha: "/*1*/" };',
    'const v: Omit<{ p?: T; q?: Other; r?: 1 } & Rest<any>, "r"> = { p: "/*1*/" };',
    'const v: Omit<{ p?: T; q?: Other; r?: 1 } & Rest<string | 1 | undefined>, "r"> = { p: "/*1*/" };',
    "declare const v: Record<T, 1>; const { alpha, ...rest } = v; rest./*1*/;",
    "declare const v: Record<T, 1>; type Q = typeof v./*1*/;",
    // Overloads, and two unions at once.
    'declare function f(v: Other, n: 1): void; declare function f(v: T, n: 2): void; f("/*1*/", 2);',
    'declare const v: { f(v: Other): void } & { f(v: T): void }; v.f("/*1*/");',
    'declare const a: { p: T }, b: { p: Other }; [a, b][0].p === "/*1*/";',
    'declare const a: { p: T }, b: { p: Other }; const f = (c: boolean) => (c ? b : a); f(true).p === "/*1*/";',
    "declare const a: Record<T, 1>, b: Record<Other, 1>; ({ ...b, ...a })./*1*/;",
    // Parameters that validate their argument.
    'declare function f<X extends string>(v: X extends T ? X : T): void; f("/*1*/");',
    'declare function f<X extends string>(v: X & T): void; f("/*1*/");',
    'declare function f<K extends "p", V extends { p: T }[K][]>(k: K, v: V): void; f("p", ["/*1*/"]);',
    // A value of the user's own beside the cursor.
    'declare function f(a: Other, v: T): void; f("mine", "/*1*/");',
    'declare function f<K extends Other>(k: K, v: K extends "delta" ? Other : T): void; f("mine", "/*1*/");',
    'declare function f<K extends Other>(k: K): { set(v: K extends "delta" ? Other : T): void }; f("mine").set("/*1*/");',
];

const prelude = `// @lib: es2015
type Id<X> = X;
interface Box<X> { item: X }
type Item<X> = X extends Box<infer U> ? U : never;
type Tail<X> = X extends \`\${infer _}\${infer R}\` ? R : never;
type Known<X> = X extends string ? (string extends X ? never : X) : never;
type Keys<O, V> = { [K in keyof O]: O[K] extends V ? K : never }[keyof O];
type Boxed<X> = X extends "beta" ? never : Box<X>;
type Pairs<X, Y extends string> = X extends "alpha" ? \`\${X}:\${Y}\` : X;
type Other = "delta" | "aplha" | Wide;
type Twice<X> = X extends string ? \`\${X}\${X}\` : never;
`;

/** Ways to write the same three literals. Those of a constant with no annotation are fresh. */
const sources = [
    '"alpha" | "beta" | "gamma"',
    "(typeof Constants)[keyof typeof Constants]",
    "typeof Constants.A | typeof Constants.B | typeof Constants.C",
    'Fields["a" | "b" | "c"]',
    "Id<(typeof Constants)[keyof typeof Constants]>",
];
const constants = `namespace Constants { export const A = "alpha", B = "beta", C = "gamma"; }
class Fields { readonly a = "alpha"; readonly b = "beta"; readonly c = "gamma"; }`;

const spellings = { open: "string", closed: "never", workaround: "string & {}" };

function build(spelling, { source, chain }, position, literals = `${source} | `) {
    const rest = `type Rest<V> = ${spelling === "open" ? "{ [key: string]: V }" : "{}"};`;
    const aliases = chain.map((operator, index) => `type T${index + 1} = ${operator(`T${index}`)};`);
    const holders = chain.map((_, index) => `interface HolderOfT${index} { item: T${index} }`);
    const lines = [
        `type Wide = ${spellings[spelling]};`,
        rest,
        constants,
        `type T0 = ${literals}Wide;`,
        ...holders,
        ...aliases,
        `type T = T${chain.length};`,
        position,
    ];
    return parseCase(`${prelude}${lines.join("\n")}\n`);
}

/** The open twin, with the entry written at the position. */
function choose(ts, type, position, name) {
    return openCase(ts, build("open", type, position.replace("/*1*/", name))).service;
}

/** What the real type rejects is not offered. Where that would be no error, the type itself is asked. */
function isAccepted(type, position, name) {
    const service = choose(stock, type, position, name);
    if (service.getSemanticDiagnostics("/main.ts").length) return false;
    const file = service.getProgram().getSourceFile("/main.ts");
    const alias = file.statements.find(statement => statement.name?.text === "T");
    // Outside quotes, other errors may hide the rejection.
    const mayHideError = !position.includes('"/*1*/"') || position.includes("Record<");
    const typed = mayHideError ? alias : findComparedValue(file);
    if (!typed) return true;
    const checker = service.getProgram().getTypeChecker();
    return checker.isTypeAssignableTo(
        checker.getStringLiteralType(name.replace(/^"(.*)"$/, "$1")),
        checker.getTypeAtLocation(typed),
    );
}

/** Stock lets a pattern such as `Capitalize<string>` be compared with any string, even one that it cannot hold. */
function findComparedValue(node) {
    if (stock.isSwitchStatement(node)) return node.expression;
    if (node.operatorToken?.kind === stock.SyntaxKind.EqualsEqualsEqualsToken) return node.left;
    return stock.forEachChild(node, findComparedValue);
}

/** A filter may leave no literal. `T` is then no open union, and the `never` that the closed twin has is not its twin. */
function hasNoLiterals(type) {
    const { service } = openCase(stock, build("closed", type, "declare const t: T; t satisfies never;"));
    return !service.getSemanticDiagnostics("/main.ts").length;
}

function checkTwins(type, position) {
    const namesOf = (ts, ...source) => openCase(ts, build(...source)).namesAt(1);
    const open = build("open", type, position);
    const [forkSide, stockSide] = [openCase(fork, open), openCase(stock, open)];
    const names = forkSide.namesAt(1);
    checkAgainstStock(open, forkSide, stockSide);
    expect(forkSide.namesAt(1), "after other requests").to.have.members(names);

    const [closed, workaround] = ["closed", "workaround"].map(spelling => namesOf(stock, spelling, type, position));
    const plain = ["open", type, position, ""];
    const plainGained = getLostNames(namesOf(fork, ...plain), namesOf(stock, ...plain));
    const gained = getLostNames(names, [...stockSide.namesAt(1), ...plainGained]);
    // The closed twin rejects the user's own value, and then guesses at the rest of the call.
    const hasOwnValue = position.includes('"mine"');
    expect(getLostNames(gained, hasOwnValue ? [...closed, ...workaround] : closed), "wrong").to.deep.equal([]);
    // The rules conflict on a name that the workaround makes from its wide type alone, and the closed twin lacks.
    const inConflict = getLostNames(namesOf(stock, "workaround", type, position, ""), closed);
    const wanted = hasOwnValue || hasNoLiterals(type) ? workaround : [...closed, ...workaround];
    const missing = getLostNames(wanted, [...names, ...plainGained, ...inConflict]);
    expect(
        missing.filter(name => name && isAccepted(type, position, name)),
        "lost",
    ).to.deep.equal([]);

    const nearMiss = position.includes('"/*1*/"') && !hasOwnValue && closed.find(name => /alpha|aplha/.test(name));
    const hints = nearMiss ? choose(fork, type, position, nearMiss).getSuggestionDiagnostics("/main.ts") : [];
    expect(
        hints.filter(({ code }) => code === 492209).map(({ messageText }) => messageText),
        "hints",
    ).to.deep.equal([]);

    // Some operators and positions bring literals of their own, which make an open union of plain string.
    const bringsLiterals = /extra|other|own:|"p" \|/i.test(
        `${type.chain.map(operator => operator("")).join()}${position}`,
    );
    expect(bringsLiterals ? [] : plainGained, "gained by plain string").to.deep.equal([]);
}

describe("an open union and its closed twin", () => {
    it("offer the same literals, while plain string gains none of them", () => {
        const types = fc.record({
            source: fc.constantFrom(...sources),
            chain: fc.array(fc.constantFrom(...operators), { maxLength: 3 }),
        });
        const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) };
        fc.assert(fc.property(types, fc.constantFrom(...positions), checkTwins), options);
    });
});
