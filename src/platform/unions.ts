// Writes sets of values in the syntax of a values file.

/** A value, or a value with the text of its doc comment. */
export type Value = string | number | { readonly value: string | number; readonly docs: string };

export function getValue(value: Value): string | number {
    return typeof value === "object" ? value.value : value;
}

/** `'a'|'b'|string`. Single quotes need no escape in the JSON that the bundle holds. */
export function toUnion(values: readonly Value[]): string {
    const write = (each: Value): string => {
        const value = getValue(each);
        const text = typeof value === "number" ? `${value}` : `'${value.replace(/['\\]/g, "\\$&")}'`;
        return typeof each === "object" ? `/** ${each.docs} */${text}` : text;
    };
    return [...values.map(write), typeof getValue(values[0] ?? "")].join("|");
}

export function declareUnion(name: string, values: readonly Value[]): string {
    return `type ${name}=${toUnion(values)};\n`;
}

/** `common` is a list of words. The other values follow them, in the order that they had. */
export function commonestFirst<T extends Value>(values: readonly T[], common: string): T[] {
    const first = common.split(" ").flatMap(word => values.find(value => `${getValue(value)}` === word) ?? []);
    return [...new Set([...first, ...values])];
}
