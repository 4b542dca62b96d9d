// Puts an attachment's literals on the wide type at the end of its path. Its values are resolved only when a request
// reads them, so they can never make a declaration circular.
import ts from "typescript";
import { getElementNode, getMemberNodes } from "../memberNodes.ts";
import { replaceLeaves, replaceMembers } from "../origins/members.ts";
import { addOrigins, getMembers, getOpenType, isOpen, isWide, type Recipe } from "../origins/openTypes.ts";
import { getAllLiterals, getLiteralsOfOccurrences } from "../origins/originSets.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getOccurrences, getWrittenMember, type Occurrence } from "../origins/writtenOrder.ts";
import { isRestParameter } from "../suggest/check.ts";
import { getEnclosingSuggestTag } from "../suggest/tags.ts";
import { forEachDescendant } from "../treeWalks.ts";
import { type Attachment, type Attachments, getAttachmentKey } from "./attachment.ts";
import { closeByAttachments, getTypeOfValues } from "./closedTypes.ts";
import { dropOverriddenLiterals } from "./overrides.ts";

/** The declared type, with the literals on its wide members and on those of its elements. */
export function addLiterals(
    side: SideChecker,
    type: ts.Type,
    attachments: Attachments,
    mapper: ts.TypeMapper | undefined,
): ts.Type {
    if (!attachments.length) return type;
    if (side.role === "twin") return closeByAttachments(side, type, attachments, mapper);
    const { scope } = side;
    const toOrigin = (attachment: Attachment, isElement: boolean): ts.Type => {
        const parameters = getOuterTypeParameters(side, attachment);
        const typeArguments = parameters.map(parameter => scope.instantiateType(parameter, mapper));
        return getOpenType(
            side,
            scope.unknownType,
            typeArguments,
            suggestedBy(side, attachment, parameters, isElement),
        );
    };
    const addTo = (declared: ts.Type, isElement: boolean): ts.Type =>
        replaceLeaves(side, declared, leaf => {
            const canTake = isWide(leaf) || isOpen(leaf) || leaf === scope.anyType || leaf === scope.unknownType;
            const start = dropOverriddenLiterals(side, leaf, attachments);
            return canTake
                ? addOrigins(
                      side,
                      start,
                      attachments.map(each => toOrigin(each, isElement)),
                  )
                : leaf;
        });
    return replaceMembers(side, addTo(type, false), member => {
        const array = member as ts.TypeReference;
        // The element type of a deferred array, as in `type Tree = Tree[]`, may not be resolvable yet.
        if (!scope.checker.isArrayType(member) || array.node) return member;
        return scope.createTypeReference(
            array.target,
            scope.checker.getTypeArguments(array).map(element => addTo(element, true)),
        );
    });
}

/** Whether the values depend on a type parameter, as those of `@suggest {keyof T}` do. */
export function isGenericTag(side: SideChecker, attachment: Attachment): boolean {
    return getOuterTypeParameters(side, attachment).length > 0;
}

/** The type parameters that a tag names but does not declare. This resolves names, and no types. */
function getOuterTypeParameters({ scope }: SideChecker, { values, marks }: Attachment): ts.Type[] {
    if (marks) return [];
    const parameters = new Set<ts.Type>();
    forEachDescendant(values, node => {
        const symbol = ts.isTypeReferenceNode(node)
            ? scope.resolveEntityName(node.typeName, ts.SymbolFlags.Type, true, true)
            : undefined;
        if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter && !symbol.declarations?.some(getEnclosingSuggestTag))
            parameters.add(scope.checker.getDeclaredTypeOfSymbol(symbol));
        const container = ts.isThisTypeNode(node) ? scope.getTypeFromTypeNode(node) : undefined;
        if (container?.isTypeParameter()) parameters.add(container);
    });
    return [...parameters];
}

function suggestedBy(
    side: SideChecker,
    attachment: Attachment,
    parameters: readonly ts.Type[],
    isElement: boolean,
): Recipe {
    const { scope } = side;
    const { subject, values: written, marks } = attachment;
    return {
        key: `suggest${getAttachmentKey(side, attachment)}${isElement ? "[]" : ""}`,
        attached: written,
        derive(typeArguments) {
            if (ts.isEnumDeclaration(written))
                return getAllLiterals(side, isElement ? [] : [getTypeOfValues(side, attachment)]);
            const mapper = parameters.length ? scope.createTypeMapper(parameters, typeArguments) : undefined;
            // Member by member, so that they keep their order, and so that `any` among them swallows nothing.
            const resolve = (node: ts.TypeNode): Occurrence[] =>
                getMemberNodes(node).flatMap((member, index, all) => [
                    ...(all.length > 1
                        ? getWrittenMember(side, member.parent as ts.UnionTypeNode, index)
                        : getOccurrences(side, member)),
                    { type: scope.instantiateType(scope.getTypeFromTypeNode(member), mapper) },
                ]);
            const values = resolve(written);
            // `@suggest {"a"} rest` is about the elements of `...rest`, as `@suggest {"a"[]} list` is of `list`.
            const getElements = (): Occurrence[] => [
                ...(!marks && isRestParameter(subject) ? values : []),
                ...getMemberNodes(written)
                    .flatMap(member => getElementNode(member) ?? [])
                    .flatMap(resolve),
                ...values
                    .flatMap(({ type }) => getMembers(type))
                    .flatMap(type => scope.checker.getElementTypeOfArrayType(type) ?? [])
                    .map(type => ({ type })),
            ];
            const { literals, isCut } = getLiteralsOfOccurrences(side, isElement ? getElements() : values);
            return { literals: marks ? literals.map(literal => ({ ...literal, marks })) : literals, isCut };
        },
    };
}
