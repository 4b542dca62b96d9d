//// [/out/names.js]
export const table = { moon: 1 };

//// [/out/names.d.ts]
export type Known = "sun";
export type Inner = "hidden";
export type Unused = "unused";
export declare const table: {
    moon: number;
};

//// [/out/main.js]
/** @suggest {Known | Local | keyof typeof table} name */
export function icon(name) {
    /** @suggest {Inner} */
    let inner = name;
    return inner;
}

//// [/out/main.d.ts]
import { type Known, table } from "./names";
type Local = "star";
/** @suggest {Known | Local | keyof typeof table} name */
export declare function icon(name: string): string;
export {};

//// [/out/main.d.ts] from stock
/** @suggest {Known | Local | keyof typeof table} name */
export declare function icon(name: string): string;
