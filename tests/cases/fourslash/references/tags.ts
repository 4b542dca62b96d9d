// A value that a tag declares has references, with braces or without.
/** @suggest {"/*1*/asc" | "desc"} order */
declare function sort(order: string): void;
sort("/*2*/asc");
/** @suggest "up", "/*3*/asc" */
let way: string = "/*4*/asc";
//? 1 references [1, 2]
//? 3 references [3, 4]
//? 4 references [3, 4]
