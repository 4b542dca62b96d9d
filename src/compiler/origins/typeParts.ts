import ts from "typescript";
import { getIntersectionLike, replaceMembers } from "./members.ts";
import type { SideChecker } from "./sideChecker.ts";

type Types = readonly ts.Type[];

/** The types that upstream interns a type by, and the way to the type that it interns under others. */
export interface TypeParts {
    readonly parts: Types;
    rebuild(parts: Types): ts.Type | undefined;
}

interface OwnParts {
    readonly parts: Types;
    rebuild(parts: Types, aliasTypeArguments: Types | undefined): ts.Type | undefined;
}

export const compositeFlags =
    ts.TypeFlags.Object |
    ts.TypeFlags.UnionOrIntersection |
    ts.TypeFlags.Index |
    ts.TypeFlags.IndexedAccess |
    ts.TypeFlags.Conditional |
    ts.TypeFlags.Substitution;

/** Nothing for a type that is identified by its declaration. This resolves no members, so it is safe while types are circular. */
export function getTypeParts(side: SideChecker, type: ts.Type): TypeParts | undefined {
    const own = getOwnParts(side, type);
    const { aliasTypeArguments } = type;
    return (
        own && {
            parts: aliasTypeArguments ? [...own.parts, ...aliasTypeArguments] : own.parts,
            rebuild: parts =>
                own.rebuild(parts.slice(0, own.parts.length), aliasTypeArguments && parts.slice(own.parts.length)),
        }
    );
}

function getOwnParts(side: SideChecker, type: ts.Type): OwnParts | undefined {
    const { scope } = side;
    if (type.flags & ts.TypeFlags.Object) return getObjectParts(side, type as ts.ObjectType);
    if (type.isUnion()) {
        return {
            parts: type.types,
            rebuild(parts, aliasTypeArguments) {
                const replacements = new Map(type.types.map((member, index) => [member, parts[index]]));
                return replaceMembers(side, type, member => replacements.get(member) ?? member, aliasTypeArguments);
            },
        };
    }
    if (type.isIntersection())
        return { parts: type.types, rebuild: (parts, alias) => getIntersectionLike(side, type, parts, alias) };
    if (type.isIndexType())
        return { parts: [type.type], rebuild: ([target]) => scope.getIndexType(target, type.indexFlags) };
    if (type.flags & ts.TypeFlags.IndexedAccess) {
        const { objectType, indexType, accessFlags } = type as ts.IndexedAccessType;
        return {
            parts: [objectType, indexType],
            rebuild: ([object, index], alias) =>
                scope.getIndexedAccessTypeOrUndefined(object, index, accessFlags, undefined, type.aliasSymbol, alias),
        };
    }
    if (type.flags & ts.TypeFlags.Substitution) {
        const { baseType, constraint } = type as ts.SubstitutionType;
        return {
            parts: [baseType, constraint],
            rebuild: parts => scope.getOrCreateSubstitutionType(parts[0], parts[1]),
        };
    }
    const conditional = type as ts.ConditionalType;
    return getInstantiationParts(side, conditional.root.outerTypeParameters, conditional.mapper, (mapper, alias) => {
        const isOwnAlias = type.aliasSymbol === conditional.root.aliasSymbol;
        return scope.getConditionalTypeInstantiation(
            conditional,
            mapper,
            false,
            isOwnAlias ? undefined : type.aliasSymbol,
            isOwnAlias ? undefined : alias,
        );
    });
}

function getObjectParts(side: SideChecker, type: ts.ObjectType): OwnParts | undefined {
    const { scope } = side;
    const { node, target } = type as ts.TypeReference;
    const isReference = !!(type.objectFlags & ts.ObjectFlags.Reference);
    if (isReference && !node)
        return {
            parts: scope.checker.getTypeArguments(type as ts.TypeReference),
            rebuild: parts => scope.createTypeReference(target, parts),
        };
    // The mapper of a single-signature type may be an inference mapper, which fixes a type parameter when asked.
    if (!type.mapper || type.objectFlags & ts.InternalObjectFlags.SingleSignatureType) return undefined;
    const declaration =
        isReference || type.objectFlags & ts.InternalObjectFlags.InstantiationExpressionType
            ? node
            : type.symbol?.declarations?.[0];
    const links = declaration && scope.getNodeLinks(declaration);
    const generic = isReference ? links?.resolvedType : target;
    return (
        generic &&
        getInstantiationParts(side, links?.outerTypeParameters, type.mapper, (mapper, alias) =>
            scope.getObjectTypeInstantiation(generic, mapper, type.aliasSymbol, alias),
        )
    );
}

function getInstantiationParts(
    { scope }: SideChecker,
    parameters: Types | undefined,
    mapper: ts.TypeMapper | undefined,
    instantiate: (mapper: ts.TypeMapper, aliasTypeArguments: Types | undefined) => ts.Type,
): OwnParts | undefined {
    return (
        parameters &&
        mapper && {
            parts: parameters.map(parameter => scope.getMappedType(parameter, mapper)),
            rebuild: (parts, alias) => instantiate(scope.createTypeMapper(parameters, parts), alias),
        }
    );
}
