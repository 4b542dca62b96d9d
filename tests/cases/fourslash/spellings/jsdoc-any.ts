// JSDoc's `*` and `?` are `any`, and the literals beside them are suggested.
// @filename: /main.js
/** @type {"tea" | "coffee" | *} */
let drink = "/*1*/";
/** @type {"milk" | "sugar" | ?} */
let extra = "/*2*/";
//? 1 offers-in-order ["tea", "coffee"]
//? 2 offers-in-order ["milk", "sugar"]
