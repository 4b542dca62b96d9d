// The tag's name, types inside its braces, and subjects after them.
type Order = "asc" | "desc";
/** @/*1*/ */
function a(order: string) {}
/** @suggest {/*2*/Order} /*3*/order */
function b<K>(order: string, limit: number) {}
/** @suggest {"a" | Ord/*4*/ */
function c(order: string) {}
//? 1 includes ["suggest", "param"]
//? 2 includes ["Order", "K", "string"]
//? 3 includes ["order", "limit", "K"]
//? 3 excludes ["Order"]
//? 4 includes ["Order"]
//? 4 error ["complete type"]
