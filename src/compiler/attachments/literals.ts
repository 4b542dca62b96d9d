// Turns tags into origins. A tag's type is resolved only when the literals are read, so it can never make a declaration circular.
import ts from "typescript";
import { getMemberNodes } from "../memberNodes.ts";
import { replaceLeaves, replaceMembers } from "../origins/members.ts";
import { addOrigins, getMembers, getOpenType, isOpen, type Recipe, wideFlags } from "../origins/openTypes.ts";
import { getLiteralsOfOccurrences } from "../origins/originSets.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import { getOccurrences, getWrittenMember, type Occurrence } from "../origins/writtenOrder.ts";
import { isRestParameter } from "../suggest/check.ts";
import { getSubject } from "../suggest/subjects.ts";
import { getEnclosingSuggestTag, type SuggestTag } from "../suggest/tags.ts";
import { forEachDescendant } from "../treeWalks.ts";
import { isValueTag } from "./attachment.ts";
import { closeByTags } from "./closedTypes.ts";
import { layOver } from "./overlays.ts";

/** The declared type, with the tags' literals on its wide members and on those of its elements. */
export function withSuggestions(
    side: SideChecker,
    type: ts.Type,
    tags: readonly SuggestTag[],
    mapper?: ts.TypeMapper,
): ts.Type {
    if (!tags.length) return type;
    const here = tags.filter(({ match }) => !match?.path.length);
    const further = tags.filter(isValueTag).filter(({ match }) => match.path.length);
    const withLiterals = addLiterals(side, type, here, mapper);
    return further.length ? layOver(side, withLiterals, further) : withLiterals;
}

function addLiterals(
    side: SideChecker,
    type: ts.Type,
    tags: readonly SuggestTag[],
    mapper: ts.TypeMapper | undefined,
): ts.Type {
    if (!tags.length) return type;
    if (side.role === "twin") return closeByTags(side, type, tags, mapper);
    const { scope } = side;
    const addTo = (declared: ts.Type, isElement: boolean): ts.Type =>
        replaceLeaves(side, declared, leaf => {
            const canTake =
                leaf.flags & wideFlags || isOpen(leaf) || leaf === scope.anyType || leaf === scope.unknownType;
            return !canTake
                ? leaf
                : addOrigins(
                      side,
                      leaf,
                      tags.map(tag => {
                          const parameters = getOuterTypeParameters(side, tag);
                          const typeArguments = parameters.map(parameter => scope.instantiateType(parameter, mapper));
                          return getOpenType(
                              side,
                              scope.unknownType,
                              typeArguments,
                              suggestedBy(side, tag, parameters, isElement),
                          );
                      }),
                  );
        });
    return replaceMembers(side, addTo(type, false), member => {
        // The element type of a deferred array, as in `type Tree = Tree[]`, may not be resolvable yet.
        if (!scope.checker.isArrayType(member) || (member as ts.TypeReference).node) return member;
        const { target } = member as ts.TypeReference;
        return scope.createTypeReference(
            target,
            scope.checker.getTypeArguments(member as ts.TypeReference).map(element => addTo(element, true)),
        );
    });
}

export function isGenericTag(side: SideChecker, tag: SuggestTag): boolean {
    return getOuterTypeParameters(side, tag).length > 0;
}

/** The type parameters that the tag names but does not declare. This resolves names, and no types. */
function getOuterTypeParameters({ scope }: SideChecker, tag: SuggestTag): ts.Type[] {
    if (tag.match) return [];
    const parameters = new Set<ts.Type>();
    forEachDescendant(tag.typeExpression, node => {
        const symbol = ts.isTypeReferenceNode(node)
            ? scope.resolveEntityName(node.typeName, ts.SymbolFlags.Type, true, true)
            : undefined;
        if (symbol && symbol.flags & ts.SymbolFlags.TypeParameter && !symbol.declarations?.some(getEnclosingSuggestTag))
            parameters.add(scope.checker.getDeclaredTypeOfSymbol(symbol));
        const container =
            node.kind === ts.SyntaxKind.ThisType ? scope.getTypeFromTypeNode(node as ts.ThisTypeNode) : undefined;
        if (container?.isTypeParameter()) parameters.add(container);
    });
    return [...parameters];
}

function suggestedBy(side: SideChecker, tag: SuggestTag, parameters: readonly ts.Type[], isElement: boolean): Recipe {
    return {
        key: `suggest${getSyntaxId(side, tag)}${isElement ? "[]" : ""}`,
        tag,
        derive(typeArguments) {
            const { scope } = side;
            const mapper = parameters.length ? scope.createTypeMapper(parameters, typeArguments) : undefined;
            // Member by member, so that they keep their order, and so that `any` among them swallows nothing.
            const written = ts.skipTypeParentheses(tag.typeExpression.type);
            const resolve = (node: ts.TypeNode): Occurrence[] =>
                getMemberNodes(node).flatMap((member, index, all) => [
                    ...(all.length > 1
                        ? getWrittenMember(side, member.parent as ts.UnionTypeNode, index)
                        : getOccurrences(side, member)),
                    { type: scope.instantiateType(scope.getTypeFromTypeNode(member), mapper) },
                ]);
            const values = resolve(written);
            const getElements = (): Occurrence[] => [
                ...getMemberNodes(written)
                    .flatMap(member => getElementNode(side, member) ?? [])
                    .flatMap(resolve),
                ...values
                    .flatMap(({ type }) => getMembers(type))
                    .flatMap(type => scope.checker.getElementTypeOfArrayType(type) ?? [])
                    .map(type => ({ type })),
            ];
            const isRest = !tag.match && isRestParameter(getSubject(tag)!.declaration);
            const { literals, isCut } = getLiteralsOfOccurrences(
                side,
                isElement ? [...(isRest ? values : []), ...getElements()] : values,
            );
            return {
                literals: tag.match ? literals.map(literal => ({ ...literal, marks: tag.match!.marks })) : literals,
                isCut,
            };
        },
    };
}

/** The `T` of `T[]`, `readonly T[]`, `Array<T>` or `ReadonlyArray<T>`. */
function getElementNode(side: SideChecker, typeNode: ts.TypeNode): ts.TypeNode | undefined {
    const node = ts.skipTypeParentheses(typeNode);
    if (ts.isArrayTypeNode(node)) return node.elementType;
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
        return getElementNode(side, node.type);
    if (!ts.isTypeReferenceNode(node)) return undefined;
    const type = side.scope.getTypeFromTypeNode(node);
    return side.scope.checker.isArrayType(type) && side.scope.getNodeLinks(node).resolvedSymbol === type.symbol
        ? node.typeArguments?.[0]
        : undefined;
}
