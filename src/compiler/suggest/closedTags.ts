// To the closed twin, a `@suggest` tag is a union of the declared type and the suggested one.
import ts from "typescript";
import { getMembers, literalFlags, openableFlags, sharesDomain } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import type { SuggestTag } from "./tags.ts";

export function closeByTags(
    twin: SideChecker,
    type: ts.Type,
    tags: readonly SuggestTag[],
    mapper: ts.TypeMapper | undefined,
): ts.Type {
    const { scope } = twin;
    const wide = getMembers(type).filter(member => member.flags & openableFlags);
    if (!wide.length) return type;
    const canClose = (member: ts.Type): boolean => {
        if (member.flags & literalFlags) return wide.some(other => sharesDomain(member, other));
        return !!(member.flags & ts.TypeFlags.Instantiable);
    };
    const suggested = tags.map(tag => scope.filterType(resolveTag(twin, tag, mapper), canClose));
    if (suggested.every(({ flags }) => flags & ts.TypeFlags.Never)) return type;
    // `any` and `unknown` would swallow the literals.
    return scope.getUnionType(type.flags & ts.InternalTypeFlags.AnyOrUnknown ? suggested : [type, ...suggested]);
}

/** A tag may name what it documents, and then adds nothing to it. */
function resolveTag(
    { scope, resolvingTags }: SideChecker,
    tag: SuggestTag,
    mapper: ts.TypeMapper | undefined,
): ts.Type {
    if (resolvingTags.has(tag)) return scope.checker.getNeverType();
    resolvingTags.add(tag);
    try {
        return scope.instantiateType(scope.getTypeFromTypeNode(tag.typeExpression.type), mapper);
    } finally {
        resolvingTags.delete(tag);
    }
}
