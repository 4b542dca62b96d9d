// Checking a tag does not change the order in which stock writes a union.
// @declaration: true
/** @suggest {"zebra" | "ant"} */
export let name: string = "";
export const inferred = name ? "ant" as const : "zebra" as const;
