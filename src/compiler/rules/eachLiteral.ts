import type ts from "typescript";
import { replaceWideTypes } from "../origins/members.ts";
import type { Origins } from "../origins/sideChecker.ts";
import { getAllLiterals, type OriginSet } from "../origins/originSets.ts";
import { getMembers, getOpenType, withoutOrigins, isRegularLiteral, type Recipe } from "../origins/openTypes.ts";

/** Gives the wide types in `result` the recipe's literals in place of any that they had. */
export function withDerivedOrigins(
    origins: Origins,
    result: ts.Type,
    inputs: readonly ts.Type[],
    recipe: Recipe,
): ts.Type {
    return replaceWideTypes(origins, result, wide => getOpenType(origins, withoutOrigins(wide), inputs, recipe));
}

/** The literals that an operation gives for each literal of `operand`, as it would for the closed union, and for the rest of it. */
export function applyToEachLiteral(
    origins: Origins,
    operand: ts.Type,
    apply: (member: ts.Type) => ts.Type | undefined,
): OriginSet {
    const source = getAllLiterals(origins, [operand]);
    const rest = getMembers(operand)
        .filter(member => !isRegularLiteral(member))
        .map(withoutOrigins);
    const results: ts.Type[] = [];
    for (const member of [...source.literals.map(({ type }) => type), ...rest]) {
        origins.scope.cancellationToken?.throwIfCancellationRequested();
        const result = apply(member);
        if (result) results.push(result);
        if (origins.speculation?.hitLimit) break;
    }
    const { literals, isCut } = getAllLiterals(origins, results);
    const kept = new Map(source.literals.map(literal => [literal.type, literal]));
    return { literals: literals.map(literal => kept.get(literal.type) ?? literal), isCut: isCut || source.isCut };
}
