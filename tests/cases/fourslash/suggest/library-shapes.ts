// Shapes whose `.d.ts` is not a copy of their source. The standing check builds them, and asks again as a consumer.
// @keepsImports: true
// @stripInternal: true
// @filename: /names.ts
export type Size = "s" | "m";
/** @internal */
export type Secret = "y" | "x";
// @filename: /nested.js
/** @import { Size } from "./names" */
/**
 * @param {object} options
 * @param {string} options.order
 * @param {string} size
 * @suggest {"asc" | "desc"} options.order
 * @suggest {Size} size
 */
export function list(options, size) {
    return [options.order, size];
}
/**
 * @typedef {string} Scheme
 * @suggest {"ws"} Scheme
 */
const unexported = 1;
export const one = unexported;
// @filename: /main.ts
import type { Secret, Size } from "./names";
import { list } from "./nested";
/** @internal */
type Hidden = "b" | "a";
type Local = "moon" | Size;
const handlers = { save: Math.random(), load: 1 };
export function make<T>() {
    type Inner = "deep";
    return {
        /** @suggest {Size | Inner | (keyof T & string)} size */
        resize(size: string) {},
        /** @suggest {"on"} next */
        set state(next: string) {},
        get state() { return ""; },
    };
}
export const made = make<{}>();
export function mix() {
    return class {
        /** @suggest {Local} */
        size: string = "";
    };
}
/** @suggest {"asc" | "desc"} order */
export const sort = (order: string) => {};
sort.displayName = "sort";
export const fixed = {
    /** @suggest {"a" | "b"} */
    mode: "a",
} as const satisfies { mode: string };
/** @suggest {Hidden | Secret | keyof typeof handlers} name */
export function run(name: string) { return name in handlers; }
/** @suggest {Hidden[]} names */
export function all(names: string[]) {}
/** @suggest {import("./names").Size} size */
export function grow(size: string) {}
export interface Inline { /** @suggest {Local} */ size: string }
export class Panel {
    /** @suggest {Hidden} how */
    private hide(how: string) {}
    /** @suggest {Size} size */
    size: string = "";
}
const order: string = "";
export const shorthand = {
    /** @suggest {"up"} order */
    order,
};
/** @suggest {"a" | "b"} local */
const local: string = "a";
export const length = local.length;
list({ order: "/*1*/" }, "/*2*/");
run("/*3*/");
made.resize("/*4*/");
//? 1 offers ["asc", "desc"]
//? 2 offers ["s", "m"]
//? 3 offers-in-order ["b", "a", "y", "x", "save", "load"]
//? 4 offers ["s", "m", "deep"]
