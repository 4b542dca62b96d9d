// React's `ElementType<Props>` has a filter that keeps the tags whose elements take those props:
//     { [K in Tag]: Props extends JSX.IntrinsicElements[K] ? K : never }[Tag]
// It compares the props with those of 178 elements. Each outcome is a tag or `never`, so checkers can share it.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import type { Overloads } from "./overloads.ts";
import type { RequestState, TagFilter, TagOutcome } from "./requestState.ts";
import { getTypeNames, getTypeOfName, joinKeys } from "./typeNames.ts";

type GetConditionalType = CheckerScope["getConditionalType"];
type GetMappedType = CheckerScope["getMappedType"];

function isTagFilter({ extendsType, falseType }: ts.ConditionalTypeNode): boolean {
    if (falseType.kind !== ts.SyntaxKind.NeverKeyword || !ts.isIndexedAccessTypeNode(extendsType)) return false;
    const name = ts.isTypeReferenceNode(extendsType.objectType) ? extendsType.objectType.typeName : undefined;
    return !!name && (ts.isQualifiedName(name) ? name.right : name).text === "IntrinsicElements";
}

function getFilter(
    { node, outerTypeParameters }: ts.ConditionalRoot,
    mapper: ts.TypeMapper | undefined,
    map: GetMappedType,
): TagFilter | undefined {
    if (!mapper || !outerTypeParameters || !isTagFilter(node)) return undefined;
    const typeArguments = getTypeNames(outerTypeParameters.map(parameter => map(parameter, mapper)));
    return typeArguments && { node, typeArguments, key: ts.getNodeId(node) + joinKeys(typeArguments) };
}

function getOutcome(type: ts.Type): TagOutcome | undefined {
    if (type.flags === ts.TypeFlags.StringLiteral) return (type as ts.StringLiteralType).value;
    return type.flags === ts.TypeFlags.Never ? false : undefined;
}

export function noteTagFilter(stock: GetConditionalType, overloads: Overloads, map: GetMappedType): GetConditionalType {
    return (root, mapper, forConstraint, alias, aliasArguments) => {
        const type = stock(root, mapper, forConstraint, alias, aliasArguments);
        const outcome = forConstraint ? undefined : getOutcome(type);
        const filter = outcome === undefined ? undefined : getFilter(root, mapper, map);
        if (filter) overloads.tagOutcomes.set(filter.key, outcome!);
        return type;
    };
}

export function takeKnownTag(stock: GetConditionalType, request: RequestState): GetConditionalType {
    const { scope } = request.side;
    return (root, mapper, forConstraint, alias, aliasArguments) => {
        const filter = forConstraint ? undefined : getFilter(root, mapper, scope.getMappedType);
        const outcome = filter && request.assignment?.known.getTagOutcome(filter);
        if (outcome === undefined) return stock(root, mapper, forConstraint, alias, aliasArguments);
        return outcome === false ? scope.checker.getNeverType() : scope.getStringLiteralType(outcome);
    };
}

/** Runs another checker's filter in this one. */
export function runTagFilter(scope: CheckerScope, { node, typeArguments }: TagFilter): TagOutcome | undefined {
    const generic = scope.getTypeFromTypeNode(node) as ts.ConditionalType;
    if (generic.root?.node !== node) return undefined;
    const types = typeArguments.map(name => getTypeOfName(scope, name));
    return getOutcome(scope.instantiateType(generic, scope.createTypeMapper(generic.root.outerTypeParameters!, types)));
}
