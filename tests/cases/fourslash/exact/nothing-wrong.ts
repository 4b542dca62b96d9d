// Hover and hints are as exact as lists, and what the real type rejects is not offered.
type Side = "left" | "right" | string;
type Values = { [K in Side]: K extends "left" ? "center" | string : string };
declare const values: Values;
const /*1*/other = values.right;
values.right === "ce/*2*/ntre";
values.left === "ce/*3*/ntre";
const only: Extract<Side, "left"> = "/*4*/";
declare const tins: Record<Side, 1>;
const { left, ...rest } = tins;
rest./*5*/;
type Exact<T, Shape> = { [K in keyof T]: K extends keyof Shape ? (T[K] extends Shape[K] ? T[K] : Shape[K]) : never };
declare function place<const T>(options: Exact<T, { side: Side }>): void;
place({ side: "/*6*/" });
declare function each<const T extends readonly string[]>(sides: { [I in keyof T]: T[I] extends Side ? T[I] : Side }): void;
each(["/*7*/"]);
//? 1 hover-lacks ["Suggestions"]
//? 2 hint-lacks ["Did you mean"]
//? 3 hint ["center"]
//? 4 offers []
//? 5 includes ["right"]
//? 5 excludes ["left"]
//? 6 offers ["left", "right"]
//? 7 offers ["left", "right"]
