// A rest parameter that is a tuple has a hover line for each of its elements.
declare function print(paper: "a4" | "letter" | string, copies: number): void;
declare function reprint(...same: Parameters<typeof print>): void;
rep/*1*/rint("a4", 1);
//? 1 hover ["`paper`: Suggestions", "a4", "letter"]
