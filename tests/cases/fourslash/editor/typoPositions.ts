// Hints wherever a value completes: generics, comparisons, cases, tags, templates and unchecked JavaScript.
// @filename: /main.ts
export type Align = "center" | "space-between" | string;
export declare function align(how: Align): void;
declare function tint<T extends "orange" | string>(tone: T): T;
declare const how: Align;
tint("ora/*1*/gne");
how === "cen/*2*/tr";
switch (how) { case "center": case "space_/*3*/between": }
const shout: Uppercase<Align> = "CEN/*4*/TRE";
/** @suggest {"ascending"} order */
declare function list(order: string): void;
list("ascen/*5*/dng");
// @filename: /plain.js
// @ts-nocheck
import { align } from "./main";
align("cen/*6*/tre");
//? 1 hint ["Did you mean \"orange\"?"]
//? 2 hint ["Did you mean \"center\"?"]
//? 3 hint ["Did you mean \"space-between\"?"]
//? 4 hint ["Did you mean \"CENTER\"?"]
//? 5 hint ["Did you mean \"ascending\"?"]
//? 6 hint ["Did you mean \"center\"?"]
