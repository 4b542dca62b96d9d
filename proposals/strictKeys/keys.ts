import ts from "typescript";

type GetType = (node: ts.Node, checkMode?: number) => ts.Type | undefined;
type MapType = (type: ts.Type) => ts.Type;

/** Any call of the form `a.keys(b)`. */
function isKeysCall(node: ts.Node): node is ts.CallExpression {
    if (!ts.isCallExpression(node) || node.arguments.length !== 1 || ts.isSpreadElement(node.arguments[0]))
        return false;
    return ts.isPropertyAccessExpression(node.expression) && node.expression.name.text === "keys";
}

export function typeKeysByArgument(
    stock: GetType,
    getNodeLinks: (node: ts.Node) => ts.NodeLinks,
    getTypeOfArgument: (node: ts.Expression) => ts.Type,
    widen: MapType,
    getKeys: MapType,
    createArrayType: MapType,
): GetType {
    return (node, checkMode) => {
        const type = stock(node, checkMode);
        if (!isKeysCall(node)) return type;
        const owner = getNodeLinks(node.expression).resolvedSymbol?.declarations?.[0].parent;
        if (!owner || !ts.isInterfaceDeclaration(owner) || owner.name.text !== "ObjectConstructor") return type;
        return createArrayType(getKeys(widen(getTypeOfArgument(node.arguments[0]))));
    };
}

export function skipQuickType(stock: GetType): GetType {
    return node => (isKeysCall(ts.skipParentheses(node)) ? undefined : stock(node));
}
