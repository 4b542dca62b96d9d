// `"center" | (string & {})` absorbs nothing, but it is an open union all the same. So is `"center" | String`.
import ts from "typescript";
import { replaceLeaves, replaceMembers } from "./members.ts";
import { getLeaves, getMembers, getOpenType, isOpen, isWide, type Recipe, withoutOrigins } from "./openTypes.ts";
import { getObjectForm } from "./objectForms.ts";
import { getAllLiterals } from "./originSets.ts";
import { getPlainForm } from "./plainForms.ts";
import type { SideChecker } from "./sideChecker.ts";

/** Whether a union has literals beside a member that may be a workaround. This resolves nothing, so any checker may ask. */
export function mayHaveWorkaround(members: readonly ts.Type[]): boolean {
    const isWideIntersection = (member: ts.Type): boolean => member.isIntersection() && member.types.some(isWide);
    if (members.some(isWideIntersection)) return true;
    return members.some(member => member.isLiteral()) && members.flatMap(getLeaves).some(mayBeMadeOfPrimitive);
}

function mayBeMadeOfPrimitive(leaf: ts.Type): boolean {
    const isMappedInstance = ts.getObjectFlags(leaf) & ts.ObjectFlags.Mapped && (leaf as ts.ObjectType).mapper;
    return !!isMappedInstance || (leaf.isClassOrInterface() && isWrapperName(leaf.symbol.name));
}

export function isWrapperName(name: string): boolean {
    return name === "String" || name === "Number" || name === "BigInt";
}

/**
 * A workaround is a type that is made of a wide type and rejects none of its values, but that is not reduced to it:
 * `string & {}`, `String`, or `Omit<string, "a">`. This gives that wide type. `{}` and `Iterable<string>` accept every
 * string too, but are not made of `string`, so they are no workarounds.
 */
export function getDisguisedType(side: SideChecker, member: ts.Type): ts.Type | undefined {
    const leaves = getLeaves(member);
    if (isWide(member) || leaves.some(leaf => leaf.flags & ts.TypeFlags.InstantiableNonPrimitive)) return undefined;
    const wide = leaves.map(leaf => getWideOrigin(side, leaf)).find(Boolean);
    return wide && side.scope.checker.isTypeAssignableTo(wide, member) ? wide : undefined;
}

/** `string` for itself, for `String`, and for a type that maps over the members of either or of `"a" | "b"`. */
function getWideOrigin(side: SideChecker, leaf: ts.Type): ts.Type | undefined {
    const { checker, getModifiersTypeFromMappedType } = side.scope;
    if (isWide(leaf)) return withoutOrigins(leaf);
    if (!mayBeMadeOfPrimitive(leaf)) return undefined;
    if (leaf.isClassOrInterface()) {
        const primitives = [checker.getStringType(), checker.getNumberType(), checker.getBigIntType()];
        return primitives.find(primitive => checker.getApparentType(primitive) === getPlainForm(leaf, side));
    }
    const [mapped] = getMembers(checker.getBaseTypeOfLiteralType(getModifiersTypeFromMappedType(leaf)));
    return mapped === leaf ? undefined : getWideOrigin(side, mapped);
}

/** The literals beside a workaround are members, in upstream's order. The workaround remembers how they were written. */
export function getOrderHints(type: ts.Type): ts.Type[] {
    return getLeaves(type).flatMap(leaf => (leaf as Partial<Hinted>).orderHints ?? []);
}

interface Hinted extends ts.Type {
    readonly orderHints: readonly ts.Type[];
}

/** Inputs: the hint, and the wide type as it was. The hint gives no origin literals. */
const hinted: Recipe = {
    key: "hinted",
    givesOrderHint: true,
    derive: ([, wide], side) => getAllLiterals(side, [wide]),
};

/** Gives each workaround in the union a hint: a type whose literals are those of the union, in their order. */
export function withOrderHint(side: SideChecker, union: ts.Type, inputs: readonly ts.Type[], recipe: Recipe): ts.Type {
    return replaceMembers(side, union, member => {
        if (!getDisguisedType(side, member)) return member;
        const hint = getOpenType(side, side.scope.unknownType, inputs, recipe);
        return replaceLeaves(side, member, leaf => {
            if (isWide(leaf) || isOpen(leaf)) return getOpenType(side, withoutOrigins(leaf), [hint, leaf], hinted);
            return getWideOrigin(side, leaf)
                ? getObjectForm(side, getPlainForm(leaf, side), `${hint.id}`, { orderHints: [hint] })
                : leaf;
        });
    });
}
