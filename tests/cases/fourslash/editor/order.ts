// Suggestions come in the order written, whichever union met a literal first. Deprecated ones come last.
type Earlier = "large" | "small";
type Known = "small" | "medium" | "large";
type Loose<T> = T | string;
const sizes = ["xs", "large", "small"] as const;
interface Shape { width: 1; depth: 2 }
const a: Earlier | "tiny" | Known | string = "/*1*/";
const b: Known | string = "/*2*/";
const c: Loose<"small" | "medium" | "large"> = "/*3*/";
const d: (typeof sizes)[number] | string = "/*4*/";
const e: keyof Shape | string = "/*5*/";
const f: /** @deprecated */ "old" | 2 | 1 | "new" | string | number = /*6*/;
const g: `${Known | string}!` = "/*7*/";
//? 1 offers-in-order ["large", "small", "tiny", "medium"]
//? 2 offers-in-order ["small", "medium", "large"]
//? 3 offers-in-order ["small", "medium", "large"]
//? 4 offers-in-order ["xs", "large", "small"]
//? 5 offers-in-order ["width", "depth"]
//? 6 offers-in-order [2, 1, "new", "old"]
//? 7 offers-in-order ["small!", "medium!", "large!"]
