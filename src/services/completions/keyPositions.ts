// The positions at which a property name is being written.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";

export interface KeyPosition {
    readonly kind: "access" | "member" | "jsxAttribute" | "jsxTag";
    /** What has the keys: an expression, a type, an object or type literal, a binding pattern or a list of attributes. */
    readonly node: ts.Node;
    /** Keys that are already written. */
    readonly used: ReadonlySet<string>;
}

export function getQuotedKeyPosition(literal: ts.StringLiteralLike): KeyPosition | undefined {
    const parent = ts.walkUpParentheses(literal.parent);
    if (ts.isPropertyAssignment(parent) && parent.name === literal) return inObject(parent.parent, literal.end - 1);
    if (ts.isBindingElement(parent) && parent.propertyName === literal && ts.isObjectBindingPattern(parent.parent))
        return inObject(parent.parent, literal.end - 1);
    if (ts.isPropertySignature(parent) && parent.name === literal && ts.isTypeLiteralNode(parent.parent))
        return inObject(parent.parent, literal.end - 1);
    if (ts.isElementAccessExpression(parent) && ts.skipParentheses(parent.argumentExpression) === literal)
        return keysOf(parent.expression);
    if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword)
        return keysOf(parent.right);
    if (!ts.isLiteralTypeNode(parent)) return undefined;
    const access = ts.findAncestor(
        parent.parent,
        node => !ts.isUnionTypeNode(node) && !ts.isParenthesizedTypeNode(node),
    )!;
    return ts.isIndexedAccessTypeNode(access) && access.indexType.pos <= literal.pos
        ? { ...keysOf(access.objectType), used: getSiblingStrings(literal) }
        : undefined;
}

export function getBareKeyPosition(
    data: ts.CompletionData,
    file: ts.SourceFile,
    position: number,
): KeyPosition | undefined {
    const { contextToken, propertyAccessToConvert } = data;
    if (propertyAccessToConvert) return keysOf(propertyAccessToConvert.expression);
    if (!contextToken || contextToken.kind === ts.SyntaxKind.DotDotDotToken) return undefined;
    if (data.isRightOfOpenTag) return { kind: "jsxTag", node: data.location, used: new Set() };
    const { parent } = contextToken;
    if (contextToken.kind === ts.SyntaxKind.DotToken)
        return ts.isQualifiedName(parent) && ts.isInTypeQuery(parent) ? keysOf(parent.left) : undefined;
    const container = ts.tryGetObjectLikeCompletionContainer(contextToken, position, file);
    if (container) return inObject(container, position);
    const typeLiteral = ts.tryGetTypeLiteralNode(contextToken);
    if (typeLiteral) return inObject(typeLiteral, position);
    const isAtAttribute = data.completionKind === ts.CompletionKind.MemberLike && data.isJsxIdentifierExpected;
    const element = isAtAttribute ? ts.findAncestor(contextToken, ts.isJsxOpeningLikeElement) : undefined;
    return element && inObject(element.attributes, position);
}

/** The types whose keys belong at the position. */
export function getTypesWithKeys(side: SideChecker, { kind, node }: KeyPosition): ts.Type[] {
    const { checker } = side.scope;
    if (kind === "jsxTag") return [side.scope.getJsxType("IntrinsicElements", node)];
    // `Service<{ | }>`, where the type parameter has a constraint.
    if (kind === "member" && ts.isTypeLiteralNode(node)) {
        const constraint = ts.getConstraintOfTypeArgumentProperty(node, checker);
        return constraint ? [constraint] : [];
    }
    // `({ | } = tins)`
    if (kind === "member" && ts.isObjectLiteralExpression(node) && ts.isAssignmentTarget(node))
        return [checker.getTypeOfAssignmentPattern(node)];
    const isObject = ts.isJsxAttributes(node) || ts.isObjectLiteralExpression(node);
    if (kind === "access" || !isObject) return [checker.getTypeAtLocation(node)];
    const expected = ts.isJsxAttributes(node)
        ? checker.getContextualType(node)
        : ts.tryGetObjectLiteralContextualType(node, checker);
    resolveCallFirst(side, node);
    return [expected, checker.getContextualType(node, ts.ContextFlags.IgnoreNodeInferences)].filter(
        type => type !== undefined,
    );
}

/** The other strings in the union type that the literal is a member of. */
export function getSiblingStrings(literal: ts.StringLiteralLike): Set<string> {
    const union = ts.isLiteralTypeNode(literal.parent) ? ts.walkUpParentheses(literal.parent.parent) : undefined;
    const siblings =
        union && ts.isUnionTypeNode(union)
            ? union.types.filter(ts.isLiteralTypeNode).map(member => member.literal)
            : [];
    return new Set(
        siblings
            .filter(sibling => sibling !== literal)
            .filter(ts.isStringLiteralLike)
            .map(({ text }) => text),
    );
}

function keysOf(node: ts.Node): KeyPosition {
    return { kind: "access", node, used: new Set() };
}

function inObject(
    container: ts.ObjectLiteralExpression | ts.ObjectBindingPattern | ts.JsxAttributes | ts.TypeLiteralNode,
    position: number,
): KeyPosition {
    const names = ts.isObjectBindingPattern(container)
        ? container.elements.map(element => element.propertyName ?? element.name)
        : [...(ts.isTypeLiteralNode(container) ? container.members : container.properties)].map(({ name }) => name);
    const written = names.flatMap(name =>
        name && "text" in name && !(name.getStart() <= position && position <= name.end) ? [name.text] : [],
    );
    return { kind: ts.isJsxAttributes(container) ? "jsxAttribute" : "member", node: container, used: new Set(written) };
}
