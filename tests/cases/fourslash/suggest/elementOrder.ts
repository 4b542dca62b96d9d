// Suggestions for an array's elements come in the order written, however the array type is spelled.
type Second<A, B> = B[];
/** @suggest {("top" | "left")[]} */
const a: string[] = ["/*1*/"];
/** @suggest {readonly ("up" | "down")[]} */
const b: readonly string[] = ["/*2*/"];
/** @suggest {Array<"west" | "east">} */
const c: string[] = ["/*3*/"];
/** @suggest {Second<"unused", "used">} */
const d: string[] = ["/*4*/"];
//? 1 offers-in-order ["top", "left"]
//? 2 offers-in-order ["up", "down"]
//? 3 offers-in-order ["west", "east"]
//? 4 offers ["used"]
