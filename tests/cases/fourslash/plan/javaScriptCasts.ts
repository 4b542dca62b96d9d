// A JSDoc cast or `@satisfies` decides the list, also once the file has been checked.
// @filename: /main.js
/** @typedef {"oak" | "elm" | string} Wood */
/** @typedef {"thin" | "thick" | string} Cut */
/** @param {Wood} wood */
function saw(wood) {}
saw(/** @type {Cut} */ ("/*1*/"));
const plank = /** @satisfies {Wood} */ ("/*2*/");
let /*3*/beam = /** @type {Wood} */ ("oak");
beam = "/*4*/";
//? 1 hint-lacks ["Did you mean"]
//? 1 offers ["thin", "thick"]
//? 2 offers ["oak", "elm"]
//? 3 hover ["Suggestions"]
//? 4 offers ["oak", "elm"]
