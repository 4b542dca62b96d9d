// A value of the user's own inside an object or an array has no dependent values, and those of others give no hint.
interface Grades { oak: "rustic"; ash: "select" }
type Wood = "oak" | "ash" | string;
type Grade<W> = W extends keyof Grades ? Grades[W] : never;
declare function order<const T extends { board: { wood: Wood } }>(item: T, grade: Grade<T["board"]["wood"]> | string): void;
declare function orderAll<const T extends readonly Wood[]>(woods: T, grade: Grade<T[number]> | string): void;
order({ board: { wood: "oak" } }, "/*1*/");
order({ board: { wood: "teak" } }, "/*2*/");
order({ board: { wood: "teak" } }, "/*3*/Rustic");
order({ board: { wood: "/*4*/" } }, "");
orderAll(["teak", "ash"], "/*5*/");
//? 1 offers ["rustic"]
//? 2 offers []
//? 3 hint-lacks ["rustic"]
//? 4 offers ["oak", "ash"]
//? 5 offers ["select"]
