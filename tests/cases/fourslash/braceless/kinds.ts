// With no braces, a tag sees type parameters, needs one subject, and is no use of a name.
// @noUnusedLocals: true
type OnlyHere = "kept";
/** @suggest 80, 443, -1 */
export let port: number;
/** @suggest OnlyHere | 'other' */
export let word: string;
export declare function sortBy<T>(
    rows: T[],
    /** @suggest keyof T */
    key: string,
): void;
/** @suggest "a" | Unheard */
export let unknown: string;
/** @suggest "a", "b" */
export declare function two(first: string, second: string): void;
/** @suggest "a" is best */
export let prose: string;
port = /*1*/;
word = "/*2*/";
sortBy([{ id: 1 }], "/*3*/");
unknown = "/*4*/";
two("/*5*/", "");
prose = "/*6*/";
//? 1 offers [80, 443, -1]
//? 2 offers-in-order ["kept", "other"]
//? 3 offers ["id"]
//? 4 offers []
//? 5 offers []
//? 6 offers []
