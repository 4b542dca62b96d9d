// A literal fits an optional brand, and so is offered. It does not fit a required one.
type Color = "red" | "blue" | string;
const optional: Color & { brand?: "color" } = "/*1*/";
declare const required: Color & { brand: "color" };
required === "/*2*/";
/** @suggest {"root"} */
const user: string & { brand?: "user" } = "/*3*/";
//? 1 offers ["red", "blue"]
//? 2 offers []
//? 3 offers ["root"]
