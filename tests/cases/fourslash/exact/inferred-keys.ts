// A key that decides a type argument is completed from the constraint.
type Side = "left" | "right" | string;
declare function pad<K extends Side>(widths: Partial<Record<K, number>>): void;
declare function free<K extends string>(widths: Record<K, number>): void;
pad({ "/*1*/": 1 });
free({ "/*2*/": 1 });
type Action = { [K in Side]: { side: K; by: K extends "left" ? { unit: "px" | string } : { unit: "em" | string } } }[Side];
const action: Action = { side: "left", by: { unit: "/*3*/" } };
//? 1 includes ["left", "right"]
//? 2 excludes ["left", "right"]
//? 3 offers ["px"]
