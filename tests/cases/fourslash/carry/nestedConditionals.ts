// Each literal goes through the test in tail position, under infer, and through a recursion.
type Day = "mon" | "sat" | string;
type Weekday<T> = [T] extends [never] ? never : T extends "sat" ? never : T;
type Head<T> = T extends `${infer H}-${string}` ? H : T;
type Last<T> = T extends `${string}.${infer Rest}` ? Last<Rest> : T;
const a: Weekday<Day> = "/*1*/";
const b: Head<"en-GB" | "fr" | string> = "/*2*/";
const c: Last<"a.b.c" | "d" | string> = "/*3*/";
const d: Day & { brand: "day" } = "/*4*/";
const e: Day & {} = "/*5*/";
//? 1 offers ["mon"]
//? 2 offers ["en", "fr"]
//? 3 offers ["c", "d"]
//? 4 offers []
//? 5 offers ["mon", "sat"]
