// Unions that meet in a member of a union come in the order of their declarations, whichever was met first.
interface Kettle { mode: "warm" | "boil" | string; make(): "tea" | "soup" | string; kettle: 1 }
interface Oven { mode: "grill" | "bake" | string; make(): "pie" | "bread" | string; oven: 1 }
type Either<A, B> = A | B | string;
declare const both: Oven | Kettle, oven: Oven, kettle: Kettle;
oven.mode === "/*1*/";
kettle.mode === "/*2*/";
both.mode === "/*3*/";
both.make() === "/*4*/";
const indexed: (Oven | Kettle)["mode"] = "/*5*/";
const given: Either<"z", "a"> = "/*6*/";
//? 1 offers-in-order ["grill", "bake"]
//? 2 offers-in-order ["warm", "boil"]
//? 3 offers-in-order ["warm", "boil", "grill", "bake"]
//? 4 offers-in-order ["tea", "soup", "pie", "bread"]
//? 5 offers-in-order ["warm", "boil", "grill", "bake"]
//? 6 offers-in-order ["z", "a"]
