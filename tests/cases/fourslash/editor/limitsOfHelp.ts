// Hover cuts a value after 100 characters, and a deprecated value is never the fix for a typo.
declare const fi/*1*/ts: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" | string;
declare const lo/*2*/ng: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab" | string;
const side: /** @deprecated */ "center" | "middle" | string = "/*3*/centre";
//? 1 hover-lacks ["…"]
//? 2 hover ["a\"…"]
//? 3 hint-lacks ["Did you mean"]
