// Arrows see their own type parameters; overloads keep their own tags; a generic parameter can have suggestions.
/** @suggest {"none" | T} fallback */
const pick = <T extends string>(value: T, fallback: string) => fallback;
pick("one", "/*1*/");
/** @suggest {"r"} mode */
declare function access(mode: string): void;
/** @suggest {"w"} mode */
declare function access(mode: string, create: boolean): void;
access("/*2*/");
access("/*3*/", true);
/** @suggest {"id"} key */
declare function sortBy<K extends string>(key: K): K;
sortBy("/*4*/");
/** @suggest {"auto"} value */
function inspect(value: unknown) {
    if (typeof value === "string") value === "/*5*/";
    value === "/*6*/";
}
/** @suggest {"given"} own */
declare function both(own: "declared" | string): void;
both("/*7*/");
//? 1 offers ["none", "one"]
//? 2 offers ["r", "w"]
//? 3 offers ["w"]
//? 4 offers ["id"]
//? 5 offers ["auto"]
//? 6 offers ["auto"]
//? 7 offers-in-order ["declared", "given"]
