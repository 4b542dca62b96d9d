// The target of an assignment may be any expression, and it gets its list and its hint.
interface Lamp { tint: "amber" | "violet" | string }
declare function findLamp(): Lamp | null;
declare const lamps: Lamp[];
findLamp()!.tint = "/*1*/";
lamps[0].tint = "vio/*2*/lett";
//? 1 offers-in-order ["amber", "violet"]
//? 2 hint ["Did you mean \"violet\"?"]
