// A property of a constant object documents its value, however the type is taken from it.
const Zone = {
    /** By the sea. */
    Coast: "coast",
    /** @deprecated Use Hills. */
    Upland: "hills",
    Hills: "hills",
} as const;
declare const Emitted: {
    /** From a declaration file. */
    readonly Plain: "plain";
    readonly Marsh: "marsh";
};
type ValueOf<T> = T[keyof T];
const a: (typeof Zone)[keyof typeof Zone] | string = "/*1*/";
const b: ValueOf<typeof Emitted> | string = "/*2*/";
const c: typeof Zone.Coast | string = "co/*3*/ast";
const d: ValueOf<typeof Zone> | string = "hi/*4*/lls";
//? 1 details ["coast", "By the sea."]
//? 2 details ["plain", "From a declaration file."]
//? 3 hover ["By the sea."]
//? 4 hint-lacks ["deprecated"]
