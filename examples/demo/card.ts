// An open union: any string, but usually these.
type Color = "black" | "red" | string;
export const borderColor: Color = "";

// A tag, for a type that must stay as it is.
/** @suggest {"asc" | "desc"} order */
declare function list(order: string): void;
list("");

// A built-in value: TypeScript's own typings say only `string`.
void fetch("/cards", { method: "" });
