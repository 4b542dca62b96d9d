// What the editor suggests for a type: its origin literals, and those that stand beside the workaround.
import type ts from "typescript";
import { getLeaves, getMembers, isOpen, isWide, sharesDomain } from "./openTypes.ts";
import type { Origins } from "./sideChecker.ts";
import { getAllLiterals, getOriginSet, getValueKey, type OriginLiteral, type OriginSet } from "./originSets.ts";
import { getOrderHints, isWorkaround } from "./workarounds.ts";

export function getSuggestedSet(origins: Origins, types: readonly ts.Type[]): OriginSet {
    const sets = [...new Set(types)].map(type => getSetOfType(origins, type));
    if (sets.length === 1) return sets[0];
    return { literals: withoutRepeats(sets.flatMap(set => set.literals)), isCut: sets.some(set => set.isCut) };
}

function getSetOfType(origins: Origins, declared: ts.Type): OriginSet {
    const type = origins.scope.getBaseConstraintOfType(declared) ?? declared;
    const workarounds = getMembers(type).filter(member => isWorkaround(origins, member));
    if (!workarounds.length) return getOriginSet(origins, [declared]);

    const wide = [...workarounds.flatMap(getLeaves).filter(isWide), ...getMembers(type).filter(isOpen)];
    const { literals, isCut } = getAllLiterals(origins, [type]);
    const present = literals.filter(literal => wide.some(member => sharesDomain(member, literal.type)));
    const keys = new Set(present.map(literal => getValueKey(literal.type)));
    const written = getAllLiterals(origins, getOrderHints(type)).literals.filter(literal =>
        keys.has(getValueKey(literal.type)),
    );
    return { literals: withoutRepeats([...written, ...present]), isCut };
}

function withoutRepeats(literals: readonly OriginLiteral[]): OriginLiteral[] {
    const first = new Map<string | number, OriginLiteral>();
    for (const literal of literals)
        if (!first.has(getValueKey(literal.type))) first.set(getValueKey(literal.type), literal);
    return [...first.values()];
}
