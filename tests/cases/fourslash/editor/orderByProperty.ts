// A CSS property with few values is known by its name alone.
type Keywords = "inherit" | "initial" | "unset";
const table: { tableLayout: Keywords | "auto" | "fixed" | string } = { tableLayout: "/*1*/" };
//? 1 offers-in-order ["fixed", "auto", "inherit", "initial", "unset"]
