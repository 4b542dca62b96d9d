// No checker can use another's types. A name is plain data that stands for the same type in each checker of a program.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";

export type TypeName = { readonly key: string } & (
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "keyword"; readonly keyword: Keyword }
    /** `{}` */
    | { readonly kind: "empty" }
    /** `A & B` */
    | { readonly kind: "intersection"; readonly parts: readonly TypeName[] }
    /** An alias or an interface, with its type arguments, or `{ … }` outside of anything generic. */
    | { readonly kind: "declared"; readonly declaration: ts.Declaration; readonly parts: readonly TypeName[] }
);

type Keyword = "any" | "unknown" | "string" | "number";

const keywords = new Map<ts.TypeFlags, Keyword>([
    [ts.TypeFlags.Any, "any"],
    [ts.TypeFlags.Unknown, "unknown"],
    [ts.TypeFlags.String, "string"],
    [ts.TypeFlags.Number, "number"],
]);
const longestKey = 1000;
const names = new WeakMap<ts.Type, TypeName | undefined>();

/** Nothing if one of the types has no name. Most have none. */
export function getTypeNames(types: readonly ts.Type[] = []): TypeName[] | undefined {
    const found = types.flatMap(type => {
        // The first `set` ends the search in a type that contains itself.
        if (!names.has(type)) names.set(type, undefined).set(type, createName(type));
        return names.get(type) ?? [];
    });
    return found.length === types.length && joinKeys(found).length < longestKey ? found : undefined;
}

export function joinKeys(parts: readonly TypeName[]): string {
    return `<${parts.map(({ key }) => key).join()}>`;
}

function createName(type: ts.Type): TypeName | undefined {
    const declared = (declaration: ts.Declaration, typeArguments?: readonly ts.Type[]): TypeName | undefined => {
        const parts = isInGeneric(declaration) ? undefined : getTypeNames(typeArguments);
        return parts && { kind: "declared", declaration, parts, key: ts.getNodeId(declaration) + joinKeys(parts) };
    };
    const keyword = keywords.get(type.flags);
    if (keyword) return { kind: "keyword", keyword, key: keyword };
    if (type.flags === ts.TypeFlags.StringLiteral) {
        const { value } = type as ts.StringLiteralType;
        return { kind: "string", value, key: JSON.stringify(value) };
    }
    const alias = type.aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration);
    if (alias) return declared(alias, type.aliasTypeArguments);
    if (type.isIntersection()) {
        const parts = getTypeNames(type.types);
        return parts && { kind: "intersection", parts, key: `&${joinKeys(parts)}` };
    }
    if (!(type.flags & ts.TypeFlags.Object) || !type.symbol) return undefined;
    const { symbol, node, resolvedTypeArguments } = type as ts.TypeReference;
    if (!symbol.declarations?.length)
        return symbol.flags & ts.SymbolFlags.TypeLiteral ? { kind: "empty", key: "{}" } : undefined;
    const declaration = symbol.declarations.find(each => ts.isInterfaceDeclaration(each) || ts.isTypeLiteralNode(each));
    const isInstance =
        ts.isTypeLiteralNode(symbol.declarations[0]) ||
        ts.getObjectFlags(type) & (ts.ObjectFlags.Interface | ts.ObjectFlags.Reference);
    // A reference with a node has type arguments that may not be resolved yet.
    return declaration && isInstance && !node ? declared(declaration, resolvedTypeArguments) : undefined;
}

/** Whether the declaration may use a type parameter or a `this` from around it. */
function isInGeneric({ parent }: ts.Node): boolean {
    const bindsTypes = (node: ts.Node): boolean =>
        !!(node as ts.DeclarationWithTypeParameterChildren).typeParameters ||
        !!(node.flags & ts.NodeFlags.JSDoc) ||
        ts.isClassLike(node) ||
        ts.isFunctionLike(node) ||
        ts.isMappedTypeNode(node) ||
        ts.isConditionalTypeNode(node);
    return !!ts.findAncestor(parent, bindsTypes);
}

export function getTypeOfName(scope: CheckerScope, name: TypeName): ts.Type {
    const parts = "parts" in name ? name.parts.map(part => getTypeOfName(scope, part)) : [];
    switch (name.kind) {
        case "string":
            return scope.getStringLiteralType(name.value);
        case "keyword":
            return scope[`${name.keyword}Type`];
        case "empty":
            return scope.emptyTypeLiteralType;
        case "intersection":
            return scope.getIntersectionType(parts);
        case "declared": {
            if (ts.isTypeLiteralNode(name.declaration)) return scope.getTypeFromTypeNode(name.declaration);
            const symbol = scope.getMergedSymbol(name.declaration.symbol!);
            const type = scope.checker.getDeclaredTypeOfSymbol(symbol);
            if (!parts.length) return type;
            return ts.isTypeAliasDeclaration(name.declaration)
                ? scope.getTypeAliasInstantiation(symbol, parts)
                : scope.createTypeReference(type as ts.GenericType, parts);
        }
    }
}
