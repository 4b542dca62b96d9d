// Literals as they are written: `"red"`, `80`, `-1` or `5n`, and the names of keys.
import ts from "typescript";

export type LiteralNode = ts.StringLiteralLike | ts.NumericLiteral | ts.BigIntLiteral | ts.PrefixUnaryExpression;

/** `-1` is one literal, and its `1` is none. */
export function isLiteralNode(node: ts.Node): node is LiteralNode {
    const isNumber = (each: ts.Node): boolean => ts.isNumericLiteral(each) || ts.isBigIntLiteral(each);
    if (ts.isPrefixUnaryExpression(node)) return node.operator === ts.SyntaxKind.MinusToken && isNumber(node.operand);
    // A literal that the parser skipped, as in `function f("a") {}`, is a bare token with no text.
    if (!("text" in node)) return false;
    return isNumber(node) ? !ts.isPrefixUnaryExpression(node.parent) : ts.isStringLiteralLike(node);
}

/** `red` for `"red"` and for the key in `tins.red`, and `255` for `0xff`. */
export function getTextOfValue(node: LiteralNode): string;
export function getTextOfValue(node: ts.Node): string | undefined;
export function getTextOfValue(node: ts.Node): string | undefined {
    if (ts.isPrefixUnaryExpression(node)) return `-${getTextOfValue(node.operand)}`;
    return "text" in node ? (node as ts.LiteralLikeNode).text : undefined;
}

/** The same text for a literal type. */
export function getTextOfLiteral({ value }: ts.LiteralType): string {
    return typeof value === "object" ? `${ts.pseudoBigIntToString(value)}n` : `${value}`;
}

/** Whether the node only wraps its operand, as `("a")`, `"a" as const` and the type `"a"` do. */
export function isWrapper(node: ts.Node): boolean {
    return ts.isOuterExpression(node) || ts.isLiteralTypeNode(node) || ts.isComputedPropertyName(node);
}

/** The outermost wrapper around the node, or else the node. */
export function withWrappers(node: ts.Node): ts.Node {
    return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}
