// Function types and index signatures that differ only in their origins keep the suggestions of all.
declare const plain: (name: string) => void, typed: (name: "open" | "shut" | string) => void;
declare const free: { [key: string]: "auto" | string }, known: { [key: string]: "on" | "off" | string };
declare const sides: { [key: "left" | string]: 1 }, ends: { [key: "top" | string]: 1 };
declare const both: typeof plain & typeof typed, hot: boolean;
both("/*1*/");
[free, known][0].anything === "/*2*/";
declare const all: typeof sides & typeof ends;
all./*3*/;
declare const text: () => "l" | string, size: () => "s" | "m" | string;
(hot ? text : size)() === "/*4*/";
//? 1 offers ["open", "shut"]
//? 2 offers ["auto", "on", "off"]
//? 3 includes ["left", "top"]
//? 4 offers ["l", "s", "m"]
