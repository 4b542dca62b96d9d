// What the editor suggests for a type: its origin literals, and those that stand beside the workaround.
import type ts from "typescript";
import { getMembers, isOpen, sharesDomain } from "./openTypes.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getAllLiterals, getOriginSet, getValueKey, type OriginLiteral, type OriginSet } from "./originSets.ts";
import { getDisguisedType, getOrderHints, mayHaveWorkaround } from "./workarounds.ts";

export function getSuggestedSet(side: SideChecker, types: readonly ts.Type[]): OriginSet {
    const sets = [...new Set(types)].map(type => getSetOfType(side, type));
    if (sets.length === 1) return sets[0];
    return { literals: withoutRepeats(sets.flatMap(set => set.literals)), isCut: sets.some(set => set.isCut) };
}

function getSetOfType(side: SideChecker, declared: ts.Type): OriginSet {
    const type = side.scope.getBaseConstraintOfType(declared) ?? declared;
    const members = getMembers(type);
    const disguised = mayHaveWorkaround(members) ? members.flatMap(member => getDisguisedType(side, member) ?? []) : [];
    if (!disguised.length) return getOriginSet(side, [declared]);

    const wide = [...disguised, ...members.filter(isOpen)];
    const { literals, isCut } = getAllLiterals(side, [type]);
    const present = literals.filter(literal => wide.some(member => sharesDomain(member, literal.type)));
    const keys = new Set(present.map(literal => getValueKey(literal.type)));
    const written = getAllLiterals(side, getOrderHints(type)).literals.filter(literal =>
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
