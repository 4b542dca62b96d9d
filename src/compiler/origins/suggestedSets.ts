// What the editor suggests for a type: its origin literals, and those that stand beside the workaround.
import ts from "typescript";
import { compareNodes } from "./joins.ts";
import { getMembers, isOpen, isWide, sharesDomain } from "./openTypes.ts";
import {
    filterSet,
    getAllLiterals,
    getLiteralsOfOccurrences,
    getOriginSet,
    getValueKey,
    type OriginLiteral,
    type OriginSet,
    withSourcesOf,
} from "./originSets.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getDisguisedType, getOrderHints, mayHaveWorkaround } from "./workarounds.ts";
import { getAliasedNode, getOccurrences } from "./writtenOrder.ts";

export function getSuggestedSet(side: SideChecker, types: readonly ts.Type[]): OriginSet {
    const sets = [...new Set(types)].map(type => getSetOfType(side, type));
    if (sets.length === 1) return sets[0];
    return { literals: withoutRepeats(sets.flatMap(set => set.literals)), isCut: sets.some(set => set.isCut) };
}

function getSetOfType(side: SideChecker, declared: ts.Type): OriginSet {
    const { getBaseConstraintOfType, getRegularTypeOfLiteralType } = side.scope;
    const type = getRegularTypeOfLiteralType(getBaseConstraintOfType(declared) ?? declared);
    const members = getMembers(type);
    const disguised = mayHaveWorkaround(members) ? members.flatMap(member => getDisguisedType(side, member) ?? []) : [];
    if (!disguised.length)
        return withKeysOfThis(side, declared, withOtherMembers(side, type, getOriginSet(side, [declared])));

    const wide = [...disguised, ...members.filter(isOpen)];
    const { literals, isCut } = getAllLiterals(side, [type]);
    const present = literals.filter(literal => wide.some(member => sharesDomain(member, literal.type)));
    const keys = new Set(present.map(literal => getValueKey(literal.type)));
    const written = getAllLiterals(side, getOrderHints(type)).literals.filter(literal =>
        keys.has(getValueKey(literal.type)),
    );
    return { literals: withoutRepeats([...written, ...present]), isCut };
}

/**
 * In `"/about" | "/shop/sale" | `/shop/${string}``, the pattern absorbs one route, and in `"auto" | 80 | number` the
 * word stays a member. Those that are not absorbed are suggested just as much. Upstream's order of a union's members
 * depends on earlier requests, so the literals of several members are put in the order of the syntax.
 */
function withOtherMembers(side: SideChecker, type: ts.Type, set: OriginSet): OriginSet {
    const members = getMembers(type);
    const unabsorbed = members.filter(member => member.isLiteral() && !(member.flags & ts.TypeFlags.EnumLiteral));
    if (!set.literals.length || unabsorbed.length + members.filter(isOpen).length < 2) return set;
    const present = new Set([...unabsorbed, ...set.literals.map(literal => literal.type)]);
    const aliased = type.aliasTypeArguments ? undefined : getAliasedNode(type.aliasSymbol?.declarations?.[0]);
    const unions = aliased ? [aliased] : members.filter(isOpen).flatMap(({ recipe }) => recipe?.written ?? []);
    const written = [...new Set(unions)].sort(compareNodes).flatMap(union => getOccurrences(side, union));
    const all = getLiteralsOfOccurrences(side, [...written, ...set.literals, { type }]);
    return { ...filterSet(all, literal => present.has(literal)), isCut: set.isCut };
}

/** Inside a class, `keyof this` stays generic. Stock lists the keys of the class for it, and so do we beside `string`. */
function withKeysOfThis(side: SideChecker, type: ts.Type, set: OriginSet): OriginSet {
    const { scope } = side;
    const members = getMembers(type);
    const keys = members.flatMap(member => {
        const owner = member.isIndexType() && member.type.isTypeParameter() ? member.type : undefined;
        return owner?.isThisType ? scope.getIndexType(scope.getConstraintOfTypeParameter(owner)!) : [];
    });
    if (!keys.length || !members.some(isWide)) return set;
    return { ...set, literals: withoutRepeats([...getAllLiterals(side, keys).literals, ...set.literals]) };
}

function withoutRepeats(literals: readonly OriginLiteral[]): OriginLiteral[] {
    const groups = ts.group(literals, ({ type }) => getValueKey(type));
    return groups.map(([first, ...repeats]) => withSourcesOf(first, repeats));
}
