// A name that only a tag uses counts as used and stays in the .d.ts, but never reaches the JavaScript.
// @keepsImports: true
// @declaration: true
// @noUnusedLocals: true
// @filename: /names.ts
export type Known = "sun";
export type Inner = "hidden";
export type Unused = "unused";
export const table = { moon: 1 };
// @filename: /main.ts
import { type Inner, type Known, table, type Unused } from "./names";
type Local = "star";
/** @suggest {Known | Local | keyof typeof table} name */
export function icon(name: string) {
    /** @suggest {Inner} */
    let inner: string = name;
    return inner;
}
