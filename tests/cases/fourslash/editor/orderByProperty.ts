// A CSS property with few values is known by its name alone. What no browser takes comes last, and hover has the list's order.
// @typings: react
type Keywords = "inherit" | "initial" | "unset";
const table: { tableLayout: Keywords | "auto" | "fixed" | string } = { tableLayout: "/*1*/" };
const image: { width: Keywords | "intrinsic" | "stretch" | string } = { width: "/*2*/" };
const box: import("react").CSSProperties = { /*3*/width: "/*4*/" };
//? 2 offers-in-order ["unset", "stretch", "inherit", "initial", "intrinsic"]
//? 3 hover ["`\"100%\"`, `\"auto\"`, `\"50%\"`"]
//? 4 starts ["100%", "auto", "50%"]
//? 1 offers-in-order ["fixed", "auto", "inherit", "initial", "unset"]
