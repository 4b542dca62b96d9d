import ts from "typescript";

/** Strings come first, then numbers, then what is no literal. `tsc` runs this too, and its types have no methods. */
export function compareValues(first: ts.Type, second: ts.Type): number {
    const [a, b] = [first, second].map(getSortValue);
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a !== typeof b) return typeof a === "string" ? -1 : 1;
    return Number(a > b) - Number(a < b);
}

function getSortValue(type: ts.Type): string | number | undefined {
    if (!(type.flags & (ts.TypeFlags.StringOrNumberLiteral | ts.TypeFlags.BigIntLiteral))) return undefined;
    const { value } = type as ts.LiteralType;
    return typeof value === "object" ? Number(ts.pseudoBigIntToString(value)) : value;
}
