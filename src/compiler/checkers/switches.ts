// To narrow a union in a `default`, upstream compares each of its members with each case.
import ts from "typescript";

type Contains = (cases: readonly ts.Type[], type: ts.Type, areComparable?: unknown) => boolean;

const indexes = new WeakMap<readonly ts.Type[], { values: Set<string>; others: ts.Type[] }>();

function isPlainString(type: ts.Type): type is ts.StringLiteralType {
    return type.flags === ts.TypeFlags.StringLiteral;
}

/** Two strings that are no enum's members are comparable only if they are equal, so a set of the cases' values will do. */
export function findCaseByValue(stock: Contains): Contains {
    return (cases, type, areComparable) => {
        if (!areComparable || !isPlainString(type)) return stock(cases, type, areComparable);
        if (!indexes.has(cases)) {
            const values = new Set(cases.filter(isPlainString).map(({ value }) => value));
            indexes.set(cases, { values, others: cases.filter(each => !isPlainString(each)) });
        }
        const { values, others } = indexes.get(cases)!;
        return values.has(type.value) || stock(others, type, areComparable);
    };
}
