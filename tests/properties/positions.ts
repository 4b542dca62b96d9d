// Generates programs that put a value of some type at some kind of position, in TypeScript and in JavaScript.
import fc from "fast-check";

export const library = `export type Color = "center" | "justify" | string;
export type Size = /** Small. */ "small" | /** @deprecated */ "large" | (string & {});
export type Closed = "center" | "narrow";
export type Name = string;
/** @suggest {"center" | "tagged"} */
export type Tagged = string;
export enum Level { /** Quiet. */ Quiet = "quiet", Loud = "loud" }
export interface Box<T> { item: T; label: string }
export interface Paint { color: Color; name: string; /** @suggest {"matte"} */ finish: string }
export interface Plain { color: string; name: string; finish: string }
export type Pick1<K> = K extends "center" ? Paint : Plain;
export declare const color: Color, text: string, flag: boolean;
export declare function id<T>(value: T): T;
export declare function isColor(value: unknown): value is Color;
`;

const types = [
    "string",
    "L.Name",
    "L.Color",
    "L.Size",
    "L.Closed",
    "L.Tagged",
    "L.Closed | string",
    "L.Level | string",
    "L.Color | undefined",
    "string | undefined",
    "80 | 443 | number",
    "L.Color & {}",
    "any",
    "unknown",
    '"center" | any',
    '"center" | "other" | String',
    "L.Closed | Omit<string, L.Closed>",
    'L.Paint["color"]',
    'L.Paint["finish"]',
    'L.Box<L.Color>["item"]',
    'L.Pick1<L.Color>["color"]',
    'Exclude<L.Color, "justify">',
    "keyof Record<L.Color, 1>",
    "`${L.Color}-edge`",
];

/** `T` is the type, and `‸` the value. */
const typeScriptPositions = [
    "const a: T = ‸;",
    "let a: T; a = ‸;",
    "declare const a: T; a === ‸;",
    "declare const a: T; const b = a; switch (b) { case ‸: }",
    "declare let a: T; const b = (a ??= L.color); b === ‸;",
    "declare const a: T; const b = L.flag ? a : L.text; b !== ‸;",
    "declare const a: T; if (L.isColor(a)) a === ‸;",
    "declare const a: T; if (a === L.color) a === ‸;",
    "declare const a: T; for (const b of [a]) b === ‸;",
    "let a; a = null! as T; a === ‸;",
    "declare function f(a: T): void; f(‸);",
    "declare function f(a: 1): void; declare function f(a: T, b?: 1): void; f(‸);",
    "declare function f(a: 1, ...b: (T)[]): void; f(1, L.text, ‸);",
    "declare function f(...a: [1, T]): void; f(1, ‸);",
    "declare function f(this: void, a: T): void; f(‸); f.call(undefined, ‸);",
    "declare function f<A extends T>(a?: A): A; f(‸);",
    "declare function f<A>(a: A, b: (c: A) => void): void; f(null! as T, c => c === ‸);",
    "declare function f(a: (b: T) => void): void; f(b => b === ‸);",
    "declare function f(): T; f() === ‸;",
    "declare const f: ((a: string) => void) & ((a: T) => void); f(‸);",
    "declare const f: ((a: string) => void) | ((a: T) => void); f(‸);",
    "const f = (a: T, b = null! as T) => {}; f(‸, ‸);",
    "function f(a: T = ‸): T { return ‸; }",
    "async function f(): Promise<T> { return ‸; }",
    "function* f(): Generator<T> { yield ‸; }",
    "function f({ a }: { a: T }) { a === ‸; }",
    "function f<A extends T>() { type O = { a: A }; return (o: O) => {}; } f<L.Color>()({ a: ‸ });",
    "declare function f<const A extends { a?: readonly (T)[] }>(a: A): A; f({ a: [‸] });",
    "declare function f(a: Iterable<T>, b?: ArrayLike<T>): void; f([‸], [‸]);",
    "interface List extends Array<T> {} const a: List = [‸];",
    "const a: [1, T] = [1, ‸];",
    "const a: { b: { c: T } } = { b: { c: ‸ } };",
    "const a: Partial<{ b: T }> = { b: ‸ };",
    "const a: { [key: string]: T } = { b: ‸ };",
    "const a: { kind: 1; b: T } | { kind: 2; b: string } = { kind: 1, b: ‸ };",
    'const a: { kind: T } | { kind: "one"; b: 1 } | { kind: "two"; b: 2 } = { b: 2, kind: ‸ };',
    'const a: { kind: T } | { kind: "two"; b: "x" } = { b: "x", kind: ‸ };',
    'const a: { kind: T; b: string } | { kind: "two"; b: "x" } = { b: "x", kind: ‸ };',
    'const a: { kind: T } | { kind: "two"; b: "x" } = { b: L.text, kind: ‸ };',
    'const a: { kind: T } | { kind: "two"; b: "x" } = { b: L.color, kind: ‸ };',
    'declare const a: { kind: T; b: string } | { kind: "two"; b: "x" }; if (a.kind === ‸) a.b === "y";',
    'const a: { kind: T; b: string } | { kind: "two"; b: L.Color } = { kind: ‸, b: "centre" };',
    "const a: { b: string } & { b: T } = { b: ‸ };",
    "const a: L.Box<T> = { item: ‸, label: ‸ };",
    "const a: L.Pick1<T> = { color: ‸, name: ‸, finish: ‸ };",
    "interface A extends L.Box<T> { own: T } declare const a: A; a.item === ‸; a.own = ‸; a.label = ‸;",
    "declare const a: { b: T }, c: { b: string }; [a, c][0].b === ‸; (L.flag ? c : a).b === ‸;",
    "declare const a: { b?: { c: T } }; a.b?.c === ‸; const { b: { c } = { c: ‸ } } = a; c === ‸;",
    "declare const a: { b: T }; ({ ...a }).b === ‸; L.id(a).b === ‸;",
    "class A { b: T = ‸; constructor(public c: T) { this.b = ‸; } set d(e: T) {} } new A(‸).d = ‸;",
    "class A { static b(c: T) {} } class B extends A {} B.b(‸);",
    "namespace A { export declare function b(c: T): void; } A.b(‸);",
    "const a = ‸ as T, b = ‸ satisfies T; a === ‸;",
    "const a: T = L.flag ? ‸ : L.text || ‸;",
    "declare function f(a: TemplateStringsArray, b: T): void; f`${‸}`;",
    "declare function A(props: { b: T; c?: (T)[] }): any; <A b={‸} c={[‸]} />;",
    "declare namespace React.JSX { interface IntrinsicElements { a: { b: T; c?: (d: T) => void }; e: { b: string } } } <a b={‸} c={d => d === ‸}><e b={‸} /><a b={‸} /></a>;",
    "declare namespace React.JSX { type LibraryManagedAttributes<C, P> = C extends (props: infer Q) => any ? Q & { c?: T } : P; interface IntrinsicElements { a: { b?: { d: T } } } } <a c={‸}><a b={{ d: ‸ }} c={‸} /></a>;",
    "declare const a: Record<(T) & string, 1>; a[‸]; const b: typeof a = { ‸: 1 }; let c; ({ ‸: c } = a);",
    "type A<B extends { c: T }> = B; type D = A<{ c: ‸ }>;",
];

const javaScriptPositions = [
    "/** @type {T} */\nconst a = ‸;",
    "const a = /** @type {T} */ (‸); a === ‸;",
    "const a = /** @satisfies {T} */ (‸);",
    "/** @satisfies {{ b: T }} */\nconst a = { b: ‸ };",
    "/** @param {L.Size} a */\nfunction f(a) {}\nf(/** @type {T} */ (‸));",
    "switch (/** @type {T} */ (L.text)) { case ‸: }",
    "/** @param {T} a\n@returns {T} */\nfunction f(a) { a === ‸; return ‸; }\nf(‸) === ‸;",
    "/** @param {...(T)} a */\nfunction f(...a) {}\nf(L.text, ‸);",
    "/** @param {object} a\n@param {T} a.b */\nfunction f(a) { a.b === ‸; }\nf({ b: ‸ });",
    "/** @type {(a: T) => void} */\nconst f = a => { a === ‸; };\nf(‸);",
    "/** @type {(a: T) => void} */\nfunction f(a) { a === ‸; }\nf(‸);",
    "/** @callback F\n@param {T} a */\n/** @param {F} f */\nfunction g(f) { f(‸); }",
    "/** @typedef {object} A\n@property {T} b */\n/** @type {A} */\nconst a = { b: ‸ };\na.b = ‸;",
    "/** @template {T} A\n@param {A} a */\nfunction f(a) {}\nf(‸);",
    "/** @overload\n@param {T} a\n@returns {void} */\n/** @param {any} a */\nfunction f(a) {}\nf(‸);",
    "class A { constructor() {\n/** @type {T} */\nthis.b = ‸; } }\nnew A().b = ‸;",
    "const a = {\n/** @type {T} */\nb: ‸ };\na.b === ‸;",
    "function f() {}\n/** @type {T} */\nf.a = ‸;\nf.a === ‸;",
];

export const positions = [
    ...typeScriptPositions.map(template => ({ template, file: "/main.tsx" })),
    ...javaScriptPositions.map(template => ({ template, file: "/main.js" })),
];

/** A typo, a known value, a deprecated one, no text, and no value yet. */
const values = ['"centre"', '"center"', '"small"', '"large"', '""', "L.text", "/*bare*/"];

export function makeProgram({ template, file }, type, value) {
    const body = template.replace(/\bT\b/g, () => type).replaceAll("‸", value);
    const text = `import * as L from "./library";\n${body}\n`;
    const bare = [...text.matchAll(/\/\*bare\*\//g)].map(({ index }) => index);
    const files = new Map([
        ["/library.ts", library],
        [file, text.replaceAll("/*bare*/", " ".repeat(8))],
    ]);
    return { testCase: { files, markers: new Map(), options: {} }, file, bare };
}

export const typeAndValue = fc.record({ type: fc.constantFrom(...types), value: fc.constantFrom(...values) });
