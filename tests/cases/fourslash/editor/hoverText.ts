// Stock's documentation comes first, a long list is cut, and a literal is only ever text.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | number;
/** A size. */
declare const si/*1*/ze: "auto" | 0 | string | number;
declare const pa/*2*/ir: `${Digit}${Digit}`;
declare const ma/*3*/rkup: "`code`" | "*[a](b)*" | "{@link x}" | "two\nlines" | string;
declare const ho/*4*/ok: "onSave" | `on${string}`;
const style: { edge: "solid" | string } = { ed/*5*/ge: "" };
declare function tint<T extends "warm" | string>(tone: T, ...more: ("cool" | string)[]): void;
tint("own"/*6*/, /*7*/);
/** @suggest {Date} when */
declare function plan(when: object, plain: string): void;
plan(/*8*/{}, /*9*/);
//? 1 hover ["A size.\n\nSuggestions: `\"auto\"`, `0`. Also allowed: any string, any number."]
//? 2 hover ["`\"13\"` and 26 more", "any match of"]
//? 3 hover ["`` \"`code`\" ``", "`\"*[a](b)*\"`", "two\\nlines"]
//? 4 hover ["`\"onSave\"`", "any match of `` `on${string}` ``"]
//? 5 hover ["(property) edge: string", "`\"solid\"`"]
//? 6 parameter-help ["`\"warm\"`", "any string"]
//? 7 parameter-help ["`\"cool\"`"]
//? 8 parameter-help ["Suggested types: `Date`."]
//? 9 parameter-help ["plain: string"]
