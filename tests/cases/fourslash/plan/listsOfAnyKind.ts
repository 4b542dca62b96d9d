// An array offers its element's literals, whatever kind of list it is written for.
type Wood = "oak" | "elm" | string;
interface Stack extends Array<Wood> {}
declare function store(some: Iterable<Wood>, more: ArrayLike<Wood>, stack: Stack): void;
store(["/*1*/"], ["/*2*/"], ["/*3*/"]);
declare function order<const T extends { woods?: readonly Wood[] }>(form: T): T;
order({ woods: ["oak", "/*4*/"] });
//? 1 offers ["oak", "elm"]
//? 2 offers ["oak", "elm"]
//? 3 offers ["oak", "elm"]
//? 4 offers ["oak", "elm"]
