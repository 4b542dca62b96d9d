// A variable whose type comes from control flow has its tag's suggestions, and its neighbour has none.
// @allowJs: true
// @checkJs: true
// @filename: /main.ts
export function pick(text: string) {
    /** @suggest {"small" | "large"} */
    let size;
    size = "/*1*/";
    size === "/*2*/";
    /** @suggest {80 | 443} */
    let port = null;
    port = /*3*/0;
    /** @suggest {("top" | "left")[]} */
    const sides = [];
    sides.push("/*4*/");
    sides[0] === "/*5*/";
    let other;
    other = text;
    other === "/*6*/";
    return /*7*/size;
}
pick("") === "/*8*/";
// @filename: /script.js
/** @suggest {"dev" | "live"} */
let /*9*/stage;
stage = "/*10*/";
//? 1 offers ["small", "large"]
//? 2 offers ["small", "large"]
//? 3 offers [80, 443]
//? 4 offers ["top", "left"]
//? 5 offers ["top", "left"]
//? 6 offers []
//? 7 hover ["let size: string", "Suggestions: `\"small\"`"]
//? 8 offers ["small", "large"]
//? 9 hover ["Suggestions: `\"dev\"`"]
//? 10 offers ["dev", "live"]
