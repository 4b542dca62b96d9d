// Of two object types that look alike, as in `flag ? plain : open`, upstream keeps the one that it made first.
// That depends on earlier requests, so the editor's side checkers keep the one that is declared first.
import type ts from "typescript";
import { compareNodes } from "../origins/joins.ts";

type RemoveSubtypes = (types: ts.Type[], hasObjectTypes: boolean) => ts.Type[] | undefined;

export function keepFirstDeclared(stock: RemoveSubtypes, role: ts.CheckerRole): RemoveSubtypes {
    if (role !== "origin" && role !== "twin") return stock;
    return (types, hasObjectTypes) => {
        const kept = stock([...types].sort(compareDeclarations), hasObjectTypes);
        const isKept = new Set(kept);
        return kept && types.filter(type => isKept.has(type));
    };
}

function compareDeclarations(first: ts.Type, second: ts.Type): number {
    const [one, other] = [first, second].map(({ symbol }) => symbol?.declarations?.[0]);
    if (!one || !other) return Number(!!one) - Number(!!other);
    return compareNodes(one, other);
}
