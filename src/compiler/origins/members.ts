// Puts other forms of the same types into a union or intersection, with no reduction and no change of order.
import ts from "typescript";
import type { SideChecker } from "./sideChecker.ts";
import { isOpen, wideFlags } from "./openTypes.ts";

type Replace = (member: ts.Type) => ts.Type;

const keptUnionFlags = ts.InternalObjectFlags.PrimitiveUnion | ts.InternalObjectFlags.ContainsIntersections;

/** `replace` must give a type with the same plain form as its argument. */
export function replaceMembers(
    side: SideChecker,
    type: ts.Type,
    replace: Replace,
    aliasTypeArguments = type.aliasTypeArguments,
): ts.Type {
    if (!(type.flags & ts.TypeFlags.Union)) return replace(type);
    const union = type as ts.UnionType;
    const types = ts.sameMap(union.types, replace);
    if (types === union.types && aliasTypeArguments === union.aliasTypeArguments) return type;
    const origin = replaceInOrigin(side, union.origin, replace);
    return side.scope.getUnionTypeFromSortedList(
        types,
        union.objectFlags & keptUnionFlags,
        union.aliasSymbol,
        aliasTypeArguments,
        origin,
    );
}

/** Upstream maps and instantiates a union through its `origin`, so that needs the new members too, or must go. */
function replaceInOrigin(side: SideChecker, origin: ts.Type | undefined, replace: Replace): ts.Type | undefined {
    if (!origin || origin.flags & ts.TypeFlags.Intersection) return undefined;
    if (!origin.isUnion()) return origin;
    const members = origin.types.map(member => replaceMembers(side, member, replace));
    return side.scope.createOriginUnionOrIntersectionType(ts.TypeFlags.Union, members);
}

/** As `replaceMembers`, but also inside the members that are intersections. */
export function replaceLeaves(side: SideChecker, type: ts.Type, replace: Replace): ts.Type {
    return replaceMembers(side, type, member => {
        if (!member.isIntersection()) return replace(member);
        const types = ts.sameMap(member.types, replace);
        return types === member.types ? member : getIntersectionLike(side, member, types, member.aliasTypeArguments);
    });
}

export function replaceWideTypes(side: SideChecker, type: ts.Type, replace: Replace): ts.Type {
    return replaceLeaves(side, type, leaf => (leaf.flags & wideFlags || isOpen(leaf) ? replace(leaf) : leaf));
}

export function getIntersectionLike(
    side: SideChecker,
    model: ts.IntersectionType,
    types: readonly ts.Type[],
    aliasTypeArguments: readonly ts.Type[] | undefined,
): ts.Type {
    const { scope } = side;
    // Upstream has several ways to make an intersection, so one that it has made is remembered and not made again.
    const plain = model.aliasTypeArguments
        ? undefined
        : ((side.plainForms.get(model) as ts.IntersectionType | undefined) ?? model);
    if (plain?.types.every((member, index) => member === types[index])) return plain;
    if (!plain && types.every(type => !isOpen(type) && (side.plainForms.get(type) ?? type) === type)) {
        return scope.getIntersectionType(
            types,
            ts.IntersectionFlags.NoSupertypeReduction,
            model.aliasSymbol,
            aliasTypeArguments,
        );
    }
    const key = scope.getTypeListId(types) + scope.getAliasId(model.aliasSymbol, aliasTypeArguments);
    let type = side.openIntersections.get(key);
    if (!type) {
        type = scope.createIntersectionType(
            types,
            model.objectFlags & ts.InternalObjectFlags.IsConstrainedTypeVariable,
            model.aliasSymbol,
            aliasTypeArguments,
        );
        side.openIntersections.set(key, type);
        if (plain) side.plainForms.set(type, plain);
    }
    return type;
}
