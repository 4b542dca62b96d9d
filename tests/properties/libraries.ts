// Random libraries whose types are shared, and for one path in each: an entry, and the library as its author would
// have written that entry in. `uses` has a marker at every string that the library takes or gives.
import fc from "fast-check";

const { shape } = fc.letrec(tie => ({
    shape: fc.oneof(
        { maxDepth: 3, depthSize: "medium" },
        fc.record({ kind: fc.constantFrom("string", "string", "string", "open") }),
        fc.record({
            kind: fc.constantFrom("array", "promise", "box", "map", "dictionary", "optional"),
            of: tie("shape"),
        }),
        fc.record({
            kind: fc.constant("object"),
            style: fc.constantFrom("inline", "alias", "interface", "inherited", "generic", "mapped", "intersection"),
            parts: fc.tuple(tie("shape"), tie("shape")),
        }),
        fc.record({
            kind: fc.constant("function"),
            style: fc.constantFrom("inline", "alias", "generic", "overloaded", "restTuple"),
            parts: fc.tuple(tie("shape"), tie("shape"), tie("shape")),
        }),
    ),
}));

export const libraries = fc.record({
    shape,
    root: fc.constantFrom("const", "function", "alias", "interface", "class", "subclass"),
    choices: fc.array(fc.nat(11), { minLength: 6, maxLength: 6 }),
    isReExported: fc.boolean(),
});

const values = '"one" | "two" | string';

/** Writes a type. Equal shapes get one name, so that an entry's path leads through types that others use too. */
function createWriter() {
    const names = new Map();
    const declare = write => {
        const key = write("");
        if (!names.has(key)) names.set(key, { name: `Shared${names.size}`, text: write(`Shared${names.size}`) });
        return names.get(key).name;
    };
    const write = node => {
        const [a, b, c] = (node.parts ?? [node.of]).map(part => part && write(part));
        const type = {
            "string": () => "string",
            "open": () => '("own" | string)',
            "array": () => `${a}[]`,
            "optional": () => `(${a} | undefined)`,
            "promise": () => `Promise<${a}>`,
            "box": () => `Box<${a}>`,
            "map": () => `Map<string, ${a}>`,
            "dictionary": () => `Record<string, ${a}>`,
            "object inline": () => `{ a: ${a}; b: ${b} }`,
            "object alias": () => declare(name => `type ${name} = { a: ${a}; b: ${b} };`),
            "object interface": () => declare(name => `interface ${name} { a: ${a}; b: ${b} }`),
            "object inherited": () => declare(name => `interface ${name} extends Pair<${a}, ${b}> {}`),
            "object generic": () => `Pair<${a}, ${b}>`,
            "object mapped": () => `Readonly<Pair<${a}, ${b}>>`,
            "object intersection": () => `({ a: ${a} } & ${declare(name => `interface ${name} { b: ${b} }`)})`,
            "function inline": () => `((a: ${a}, b: ${b}) => ${c})`,
            "function alias": () => declare(name => `type ${name} = (a: ${a}, b: ${b}) => ${c};`),
            "function generic": () => `Call<${a}, ${b}, ${c}>`,
            "function overloaded": () => declare(name => `interface ${name} { (): void; (a: ${a}, b: ${b}): ${c} }`),
            "function restTuple": () => `((...all: [a: ${a}, b: ${b}]) => ${c})`,
        };
        return type[[node.kind, node.style].join(" ").trim()]();
    };
    return { write, getDeclarations: () => [...names.values()].map(({ text }) => `export ${text}`).join("\n") };
}

/** Picks a path. Gives the entry's type, and the author's, in which each type on the path is written in place. */
function follow(node, [choice, ...choices], write) {
    if (node.kind === "string") return { entry: values, author: `(${values})` };
    if (node.kind === "open") return { entry: values, author: `("own" | ${values})` };
    const at = choice % (node.parts?.length ?? 1);
    const { entry, author } = follow(node.parts?.[at] ?? node.of, choices, write);
    const [a, b, c] = node.parts?.map((part, index) => (index === at ? author : write(part))) ?? [];
    const real = node.of && write(node.of);
    const ways = {
        array: [[`Array<${entry}>`, `${author}[]`]],
        optional: [[entry, `(${author} | undefined)`]],
        promise: [[`Promise<${entry}>`, `Promise<${author}>`]],
        box: [
            [`{ value: ${entry} }`, `{ value: ${author}; set(value: ${real}): void }`],
            [`{ set(value: ${entry}): void }`, `{ value: ${real}; set(value: ${author}): void }`],
            [`Box<${entry}>`, `Box<${author}>`],
        ],
        map: [
            [
                `{ get(): ${entry} }`,
                `{ get(key: string): ${author} | undefined; set(key: string, value: ${real}): void }`,
            ],
            [
                `{ set(key: string, value: ${entry}): void }`,
                `{ get(key: string): ${real} | undefined; set(key: string, value: ${author}): void }`,
            ],
            [`Map<string, ${entry}>`, `Map<string, ${author}>`],
        ],
        dictionary: [
            [`Record<string, ${entry}>`, `Record<string, ${author}>`],
            [`{ known: ${entry} }`, `{ known: ${author}; other: ${real} }`],
        ],
        object: [[`{ ${"ab"[at]}: ${entry} }`, `{ a: ${a}; b: ${b} }`]],
        function: [
            [
                [`(a: ${entry}) => void`, `(a: unknown, b: ${entry}) => void`, `() => ${entry}`][at],
                node.style === "overloaded" ? `{ (): void; (a: ${a}, b: ${b}): ${c} }` : `((a: ${a}, b: ${b}) => ${c})`,
            ],
        ],
    }[node.kind];
    const [written, authors] = ways[choice % ways.length];
    return { entry: written, author: authors };
}

/** Statements that each reach one string of the expression's type. */
function read(expression, node) {
    const { kind, of, parts } = node;
    const pass = (part, call) => make(part).map(value => `${call(value)};`);
    const statements = {
        array: () => [
            ...read(`${expression}[0]`, of),
            ...read("item", of).map(text => `for (const item of ${expression}) { ${text} }`),
        ],
        optional: () => read(`${expression}!`, of),
        promise: () => read(`(await ${expression})`, of),
        box: () => [...read(`${expression}.value`, of), ...pass(of, value => `${expression}.set(${value})`)],
        map: () => [...read(`${expression}.get(any)!`, of), ...pass(of, value => `${expression}.set(any, ${value})`)],
        dictionary: () => [...read(`${expression}.known`, of), ...read(`${expression}["other"]`, of)],
        object: () => [...read(`${expression}.a`, parts[0]), ...read(`same(${expression}).b`, parts[1])],
        function: () => [
            ...pass(parts[0], value => `${expression}(${value}, any)`),
            ...pass(parts[1], value => `${expression}?.(any, ${value})`),
            ...read(`${expression}(any, any)`, parts[2]),
        ],
    };
    return statements[kind]?.() ?? [`${expression} === "‸";`];
}

/** Expressions of the type, each with one string. */
function make(node) {
    const { kind, of, parts, style } = node;
    const within = (part, wrap) => make(part).map(wrap);
    const expressions = {
        array: () => within(of, value => `[${value}]`),
        optional: () => make(of),
        promise: () => [],
        map: () => [],
        box: () => within(of, value => `{ value: ${value}, set: any }`),
        dictionary: () => [
            ...within(of, value => `{ known: ${value} }`),
            ...within(of, value => `{ other: ${value} }`),
        ],
        object: () => [
            ...within(parts[0], value => `{ a: ${value}, b: any }`),
            ...within(parts[1], value => `{ a: any, b: ${value} }`),
        ],
        // Upstream types no callback by overloads.
        function: () =>
            style === "overloaded"
                ? []
                : [
                      ...read("b", parts[1]).map(text => `(a, b) => { async () => { ${text} }; return any; }`),
                      ...within(parts[2], value => `() => (${value})`),
                  ],
    };
    return expressions[kind]?.() ?? ['"‸"'];
}

const common = `export interface Box<T> { value: T; set(value: T): void }
export interface Pair<A, B> { a: A; b: B }
export type Call<A, B, C> = (a: A, b: B) => C;`;

/** The declaration that the entry starts from, and the expression that has its type. */
const roots = {
    const: { declare: type => `const mine: ${type};`, use: "lib.mine" },
    function: { declare: type => `function mine(): ${type};`, use: "lib.mine()" },
    alias: { declare: type => `type Mine = ${type};`, use: "(any as lib.Mine)" },
    interface: { declare: type => `interface Mine { part: ${type} }`, use: "(any as lib.Mine).part" },
    class: { declare: type => `class Mine { static part: ${type} }`, use: "lib.Mine.part" },
    // `Mine` and `Sibling` inherit the same method.
    subclass: {
        declare: type => `class Mine { take(part: (value: ${type}) => void): void }`,
        inherit: real => `class Base { take(part: (value: ${real}) => void): void }\nexport class Mine extends Base {}`,
        use: '(any as Parameters<Parameters<lib.Mine["take"]>[0]>[0])',
        useOther: '(any as Parameters<Parameters<lib.Sibling["take"]>[0]>[0])',
    },
};

/** Three cases: the library with no values, with the entry, and as its author would have written it. */
export function toCases({ shape: node, root, choices, isReExported }) {
    const { write, getDeclarations } = createWriter();
    const real = write(node);
    const { entry, author } = follow(node, choices, write);
    const { declare, inherit, use, useOther = "lib.other" } = roots[root];
    const [own, others] = [use, useOther].map(expression => read(expression, node).slice(0, 24));
    let count = 0;
    const uses = [...own, ...others].join("\n").replaceAll("‸", () => `/*${++count}*/`);
    const toCase = (type, valuesFile) => `import * as lib from "./lib";
declare const any: any;
declare function same<T>(value: T): T;
${uses}
// @filename: /${isReExported ? "inner" : "lib"}.d.ts
${common}
${getDeclarations()}
export ${(type === real && inherit ? inherit : declare)(type)}
export class Sibling ${type === real && inherit ? "extends Base {}" : `{ take(part: (value: ${real}) => void): void }`}
export const other: ${real};
${isReExported ? '// @filename: /lib.d.ts\nexport * from "./inner";' : ""}
// @filename: /.open-unions.d.ts
${valuesFile}`;
    return {
        ownMarkers: own.length,
        markers: count,
        plain: toCase(real, ""),
        withEntry: toCase(real, `declare module "./lib" {\n${declare(entry)}\n}`),
        byAuthor: toCase(author, ""),
    };
}
