// The positions at which a property name is being written.
import ts from "typescript";

export interface KeyPosition {
    /** The types whose keys belong here. It is asked of both checkers. */
    getTypes(checker: ts.TypeChecker): (ts.Type | undefined)[];
    /** Keys that are already written. */
    readonly used: ReadonlySet<string>;
}

export function getQuotedKeyPosition(literal: ts.StringLiteralLike): KeyPosition | undefined {
    const parent = ts.walkUpParentheses(literal.parent);
    if (ts.isPropertyAssignment(parent) && parent.name === literal) return inObject(parent.parent, literal.end - 1);
    if (ts.isBindingElement(parent) && parent.propertyName === literal && ts.isObjectBindingPattern(parent.parent))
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
): { keys: KeyPosition; kind: ts.CompletionKind } | undefined {
    if (data.propertyAccessToConvert)
        return { keys: keysOf(data.propertyAccessToConvert.expression), kind: ts.CompletionKind.PropertyAccess };
    const container =
        data.contextToken?.kind === ts.SyntaxKind.DotDotDotToken
            ? undefined
            : ts.tryGetObjectLikeCompletionContainer(data.contextToken, position, file);
    if (container) return { keys: inObject(container, position), kind: ts.CompletionKind.ObjectPropertyDeclaration };
    const element =
        data.completionKind === ts.CompletionKind.MemberLike &&
        data.isJsxIdentifierExpected &&
        ts.findAncestor(data.contextToken, ts.isJsxOpeningLikeElement);
    return element ? { keys: inObject(element.attributes, position), kind: ts.CompletionKind.MemberLike } : undefined;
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
    return { getTypes: checker => [checker.getTypeAtLocation(node)], used: new Set() };
}

function inObject(
    container: ts.ObjectLiteralExpression | ts.ObjectBindingPattern | ts.JsxAttributes,
    position: number,
): KeyPosition {
    const names = ts.isObjectBindingPattern(container)
        ? container.elements.map(element => element.propertyName ?? element.name)
        : [...container.properties].map(({ name }) => name);
    const written = names.flatMap(name =>
        name && "text" in name && !(name.getStart() <= position && position <= name.end) ? [name.text] : [],
    );
    return {
        used: new Set(written),
        getTypes: checker =>
            ts.isObjectBindingPattern(container)
                ? [checker.getTypeAtLocation(container)]
                : [
                      ts.isJsxAttributes(container)
                          ? checker.getContextualType(container)
                          : ts.tryGetObjectLiteralContextualType(container, checker),
                      checker.getContextualType(container, ts.ContextFlags.IgnoreNodeInferences),
                  ],
    };
}
