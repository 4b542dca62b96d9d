// A tag in the middle of a line completes like any other, keeps what stock offers there, and has prose that is not code.
type Wood = "oak" | "ash";
declare const inScope: number;
interface Drawer { /** @suggest {/*1*/Wood} /*2*/wood Any /*3*/timber. */ wood: string }
function fit(size: number, /** @suggest {/*4*/Wood | "/*5*/pine"} /*6*/wood */ wood: string) {}
//? 1 includes ["Wood"]
//? 2 includes ["wood"]
//? 2 excludes ["inScope"]
//? 3 excludes ["inScope", "Wood"]
//? 4 includes ["Wood", "inScope"]
//? 5 includes ["inScope"]
//? 6 includes ["wood", "inScope"]
