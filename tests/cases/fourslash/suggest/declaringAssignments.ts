// An assignment that declares a property has that property's suggestions, and so has each later one.
// @allowJs: true
// @checkJs: true
// @filename: /render.ts
export function render() {}
/** @suggest {"fast" | "exact"} */
render.mode = "";
render.mode = "/*1*/";
// @filename: /settings.js
export const settings = {};
/** @suggest {"dark" | "light"} */
settings.theme = "/*2*/";
const job = {
    /** @suggest {"low" | "high"} */
    lane: "",
};
export function reset() {
    job.lane = "/*3*/";
}
//? 1 offers ["fast", "exact"]
//? 2 offers ["dark", "light"]
//? 3 offers ["low", "high"]
