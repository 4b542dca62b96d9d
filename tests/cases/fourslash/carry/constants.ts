// A constant with no annotation has a fresh literal type. In a type it is a suggestion, and in an expression it is not.
// @filename: /events.ts
export const OPENED = "door/opened";
export const CLOSED = "door/closed";
export const JAMMED: "door/jammed" = "door/jammed";
// @filename: /main.ts
import * as events from "./events";
type ValueOf<T> = T[keyof T];
type Loose<T> = T | string;
const event: (typeof events)[keyof typeof events] | string = "/*1*/";
const loose: Loose<ValueOf<typeof events>> = "/*2*/";
declare const counts: Record<ValueOf<typeof events> | string, number>;
counts["/*3*/"];

class Retries {
    static readonly FEW = 2;
    static readonly MANY = 9;
}
const retries: (typeof Retries)["FEW" | "MANY"] | number = /*4*/;

/** @suggest {ValueOf<typeof events>} */
const tagged: string = "/*5*/";

declare const title: string;
(title || events.OPENED) === "/*6*/";
//? 1 offers-in-order ["door/opened", "door/closed", "door/jammed"]
//? 2 offers ["door/opened", "door/closed", "door/jammed"]
//? 3 includes ["door/opened", "door/closed", "door/jammed"]
//? 4 offers [2, 9]
//? 5 offers-in-order ["door/opened", "door/closed", "door/jammed"]
//? 6 offers []
