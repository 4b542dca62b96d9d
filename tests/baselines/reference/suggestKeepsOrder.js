//// [/out/main.js]
// Checking a tag does not change the order in which stock writes a union.
/** @suggest {"zebra" | "ant"} */
export let name = "";
export const inferred = name ? "ant" : "zebra";

//// [/out/main.d.ts]
/** @suggest {"zebra" | "ant"} */
export declare let name: string;
export declare const inferred: "ant" | "zebra";
