// The type may be any type, its suggestions carry as an open union's do, and a circular tag is harmless.
// @filename: /moons.ts
export type Moon = "io";
// @filename: /main.ts
/** @suggest {keyof { a: 1; b: 2 } | `${"x" | "y"}-z` | import("./moons").Moon} */
let computed: string = "/*1*/";
/** @suggest {Loop | "again"} */
type Loop = string;
const keys: Record<Loop, 1> = { /*2*/ };
const upper: Uppercase<Loop> = "/*3*/";
/** @suggest {typeof self} */
let self: string = "/*4*/";
type Cell<T extends string> = {
    /** @suggest {T} */
    value: string;
};
const one: Cell<"one"> = { value: "/*5*/" };
const two: Cell<"two"> = { value: "/*6*/" };
/** @suggest {("a" | "b")[]} */
const list: string[] = ["/*7*/"];
/** @suggest {keyof typeof table} */
type Row = string;
const table = { first: "" as Row };
table.first = "/*8*/";
//? 1 offers ["a", "b", "x-z", "y-z", "io"]
//? 2 includes ["again"]
//? 3 offers ["AGAIN"]
//? 4 offers []
//? 5 offers ["one"]
//? 6 offers ["two"]
//? 7 offers ["a", "b"]
//? 8 offers ["first"]
