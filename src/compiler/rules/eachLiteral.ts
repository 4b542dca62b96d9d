import type ts from "typescript";
import { replaceWideTypes } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getAllLiterals, type OriginSet } from "../origins/originSets.ts";
import { getMembers, getOpenType, withoutOrigins, isRegularLiteral, type Recipe } from "../origins/openTypes.ts";

/** Gives the wide types in `result` the recipe's literals in place of any that they had. */
export function withDerivedOrigins(
    side: SideChecker,
    result: ts.Type,
    inputs: readonly ts.Type[],
    recipe: Recipe,
): ts.Type {
    return replaceWideTypes(side, result, wide => getOpenType(side, withoutOrigins(wide), inputs, recipe));
}

/** The literals that an operation gives for each literal of `operand`, as it would for the closed union, and for the rest of it. */
export function applyToEachLiteral(
    side: SideChecker,
    operand: ts.Type,
    apply: (member: ts.Type) => ts.Type | undefined,
): OriginSet {
    const operandSet = getAllLiterals(side, [operand]);
    const rest = getMembers(operand)
        .filter(member => !isRegularLiteral(member))
        .map(withoutOrigins);
    const results: ts.Type[] = [];
    for (const member of [...operandSet.literals.map(({ type }) => type), ...rest]) {
        side.scope.cancellationToken?.throwIfCancellationRequested();
        const result = apply(member);
        if (result) results.push(result);
        if (side.speculation?.hitLimit) break;
    }
    const { literals, isCut } = getAllLiterals(side, results);
    const kept = new Map(operandSet.literals.map(literal => [literal.type, literal]));
    return { literals: literals.map(literal => kept.get(literal.type) ?? literal), isCut: isCut || operandSet.isCut };
}
