// `"center" | (string & {})` absorbs nothing, but it is an open union all the same.
import ts from "typescript";
import { replaceMembers, replaceWideTypes } from "./members.ts";
import {
    getLeaves,
    getOpenType,
    isOpen,
    isWide,
    isWideIntersection,
    type Recipe,
    withoutOrigins,
} from "./openTypes.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getAllLiterals } from "./originSets.ts";

/** A wide type under a disguise that rejects none of its values: `{}`, `Record<never, never>` or an optional brand. */
export function isWorkaround({ scope }: SideChecker, type: ts.Type): type is ts.IntersectionType {
    if (!isWideIntersection(type) || type.types.some(member => member.flags & ts.TypeFlags.InstantiableNonPrimitive))
        return false;
    return scope.checker.isTypeAssignableTo(withoutOrigins(type.types.find(isWide)!), type);
}

/** The literals beside the workaround are members, in upstream's order. Its wide type remembers how they were written. */
export function getOrderHints(type: ts.Type): ts.Type[] {
    return getLeaves(type).flatMap(leaf => (isOpen(leaf) ? leaf.orderHints : []));
}

/** Inputs: the hint, and the wide type as it was. The hint gives no origin literals. */
const hinted: Recipe = {
    key: "hinted",
    givesOrderHint: true,
    derive: ([, wide], side) => getAllLiterals(side, [wide]),
};

/** Gives each workaround in the union a type whose literals are those of the union, in their order. */
export function withOrderHint(side: SideChecker, union: ts.Type, inputs: readonly ts.Type[], recipe: Recipe): ts.Type {
    return replaceMembers(side, union, member => {
        if (!isWorkaround(side, member)) return member;
        const hint = getOpenType(side, side.scope.unknownType, inputs, recipe);
        return replaceWideTypes(side, member, wide => getOpenType(side, withoutOrigins(wide), [hint, wide], hinted));
    });
}
