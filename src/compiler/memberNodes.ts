import ts from "typescript";

/** The members of a union as written, or the type itself where it is no union. */
export function getMemberNodes(typeNode: ts.TypeNode): readonly ts.TypeNode[] {
    const node = ts.skipTypeParentheses(typeNode);
    return ts.isUnionTypeNode(node) ? node.types : [node];
}

/** `{ size: 1 }`, `() => void`, `string[]` or `[1, 2]`. */
export function isObjectTypeNode(node: ts.Node): boolean {
    return (
        ts.isTypeLiteralNode(node) || ts.isFunctionLike(node) || ts.isArrayTypeNode(node) || ts.isTupleTypeNode(node)
    );
}

export function isReadonly(node: ts.Node): node is ts.TypeOperatorNode {
    return ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword;
}

/** The `T` of `T[]`, `readonly T[]`, `Array<T>` or `ReadonlyArray<T>`. */
export function getElementNode(typeNode: ts.TypeNode): ts.TypeNode | undefined {
    const node = ts.skipTypeParentheses(typeNode);
    if (ts.isArrayTypeNode(node)) return node.elementType;
    if (isReadonly(node)) return getElementNode(node.type);
    const isArray = ts.isTypeReferenceNode(node) && /^(Readonly)?Array$/.test(ts.entityNameToString(node.typeName));
    return isArray ? node.typeArguments?.[0] : undefined;
}
