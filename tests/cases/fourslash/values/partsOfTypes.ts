// A path leads into one parameter, type argument, element or key, and into none beside it.
// @filename: /.open-unions.d.ts
declare module "./lib" {
    function join(first: unknown, ...rest: ("dash" | string)[]): void;
    function spread(first: "head" | string): void;
    const pairs: Map<"key" | string, unknown>;
    const row: { 3: "later" | string };
    const codes: { 404: "missing" | string };
    function tune(name: "speed", level: 1, value: "fast" | string): void;
    const builder: { set(value: "chained" | string): void };
    const settings: { theme: "dark" | string };
}
// @filename: /lib.d.ts
export function join(first: string, second: string, third: string): void;
export function spread(first: string, ...rest: { [key: string]: string } & string[]): void;
export const pairs: Map<string, string>;
export const row: [first: string, ...more: string[]];
export const codes: { [code: number]: string };
export function tune(name: string, level: string | number, value: string): void;
interface Builder { set(value: string): this }
export const builder: Builder;
export const settings: { [key: string]: string };
// @filename: /main.ts
import { builder, codes, join, pairs, row, settings, spread, tune } from "./lib";
join("/*1*/", "/*2*/", "/*3*/");
//? 1 offers []
//? 2 offers ["dash"]
//? 3 offers ["dash"]
spread("/*4*/", "/*5*/");
//? 4 offers ["head"]
//? 5 offers []
pairs.set("/*6*/", "/*7*/");
//? 6 offers ["key"]
//? 7 offers []
row[0] === "/*8*/", row[3] === "/*9*/";
//? 8 offers []
//? 9 offers ["later"]
codes[404] === "/*10*/";
//? 10 offers ["missing"]
tune("speed", 1, "/*11*/"), tune("speed", 2, "/*12*/"), tune("speed", "1", "/*13*/");
//? 11 offers ["fast"]
//? 12 offers []
//? 13 offers []
builder.set("").set("/*14*/");
//? 14 offers ["chained"]
const frozen = { ...settings } as const;
frozen.theme === "/*15*/";
//? 15 offers ["dark"]
