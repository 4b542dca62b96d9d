import type ts from "typescript";
import { replaceWideTypes } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getAllLiterals, getLiteralsOfOccurrences, type OriginSet } from "../origins/originSets.ts";
import { getMembers, getOpenType, withoutOrigins, isRegularLiteral, type Recipe } from "../origins/openTypes.ts";
import { type Occurrence, getSourcesOrInputs } from "../origins/writtenOrder.ts";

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
    const results: Occurrence[] = [];
    for (const member of [...operandSet.literals, ...rest.map(type => ({ type }))]) {
        side.scope.cancellationToken?.throwIfCancellationRequested();
        const type = apply(member.type);
        if (type) results.push({ type, computedFrom: getSourcesOrInputs(member) });
        if (side.speculation?.hitLimit) break;
    }
    const { literals, isCut } = getLiteralsOfOccurrences(side, results);
    const kept = new Map(operandSet.literals.map(literal => [literal.type, literal]));
    return { literals: literals.map(literal => kept.get(literal.type) ?? literal), isCut: isCut || operandSet.isCut };
}
