// Where `@type` gives a function its signature, a tag is about that signature's parameter.
// @allowJs: true
// @checkJs: true
// @filename: /main.js
/**
 * @type {(order: string) => boolean}
 * @suggest {"asc" | "desc"} order
 */
const list = order => order === "/*1*/";
list("/*2*/");
/**
 * @type {(side: string) => boolean}
 * @suggest {"top" | "left"}
 */
function dock(side) {
    return side === "/*3*/";
}
dock("/*4*/");
class Log {
    /**
     * @type {(level: string) => void}
     * @suggest {"info" | "warn"} level
     */
    write(level) {}
}
new Log().write("/*5*/");
//? 1 offers ["asc", "desc"]
//? 2 offers ["asc", "desc"]
//? 3 offers ["top", "left"]
//? 4 offers ["top", "left"]
//? 5 offers ["info", "warn"]
