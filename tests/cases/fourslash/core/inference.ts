// Candidates that are one type to stock all give their literals to the inferred type.
type Fruit = "fig" | string;
type Tool = "saw" | string;
declare function first<T>(...values: T[]): T;
declare const fruit: Fruit, tool: Tool, text: string;
declare const boxes: [{ item: Fruit }, Fruit[], Tool[]];
first(text, fruit, tool) === "/*1*/";
first(boxes[1], boxes[2])[0] === "/*2*/";
first(fruit, "/*3*/");
first(text, "/*4*/");
let evolving;
evolving = tool;
evolving === "/*5*/";
//? 1 offers ["fig", "saw"]
//? 2 offers ["fig", "saw"]
//? 3 offers ["fig"]
//? 4 offers []
//? 5 offers ["saw"]
