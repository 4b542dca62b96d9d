// An object's keys are plain strings that suggest the keys of its type. It may have more, so they get no hint.
const shelf = { width: 80, depth: 30, 7: true };
Object.keys(shelf).filter(name => name !== "/*1*/");
for (const na/*2*/me in shelf) if (name === "/*3*/") break;
new Map(Object.entries(shelf)).get("/*4*/");
const names = Object.keys(shelf);
names.includes("/*5*/widht");

declare const shape: { side: number; kind: 1 } | { radius: number; kind: 2 } | undefined;
for (const name in shape) if (name === "/*6*/") break;
class Crate { label = ""; private code = 1; #lid = 1; [Symbol.iterator] = 1; open() {} get size() { return 1; } }
Object.keys(new Crate()).includes("/*7*/");
Object.keys(new Map<string, 1>()).includes("/*8*/");
Object.keys(["a"] as const).includes("/*9*/");
declare const stock: Record<"oak" | string, number>;
Object.keys(stock).includes("/*10*/");
declare const other: { keys(of: object): string[] };
other.keys(shelf).includes("/*11*/");
Object.values({ a: "x" }).includes("/*12*/");
//? 1 offers-in-order ["width", "depth", "7"]
//? 2 hover-lacks ["Suggestions"]
//? 3 offers ["width", "depth", "7"]
//? 4 offers ["width", "depth", "7"]
//? 5 offers ["width", "depth", "7"]
//? 5 hint-lacks ["Did you mean"]
//? 6 offers ["kind", "radius", "side"]
//? 7 offers ["label"]
//? 8 offers []
//? 9 offers []
//? 10 offers ["oak"]
//? 11 offers []
//? 12 offers []
