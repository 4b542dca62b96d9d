// Traces the type of an expression, or of what has its type from one, through what the plain checker has resolved.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { canSuggest, getTraits, Traits } from "./annotations.ts";
import { type Trace, untraced, withoutSources } from "./lead.ts";
import { mayBeMerged, traceProperty, traceSymbol } from "./members.ts";
import { mayHoldOpenType } from "./plainTypes.ts";

const maxDepth = 12;

/** The operators that give one of their operands. */
export const choosingOperators = new Set([
    ts.SyntaxKind.BarBarToken,
    ts.SyntaxKind.QuestionQuestionToken,
    ts.SyntaxKind.AmpersandAmpersandToken,
    ts.SyntaxKind.CommaToken,
]);

export function traceValue(ledger: Ledger, node: ts.Node, depth = 0): Trace[] {
    const trace = (inner: ts.Node): Trace[] => traceValue(ledger, inner, depth + 1);
    if (depth > maxDepth || ledger.guarded.has(node)) return [untraced];
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node))
        return trace(node.expression);
    if (ts.isJsxExpression(node)) return node.expression ? trace(node.expression) : [];
    if (ts.isAssertionExpression(node))
        return ts.isConstTypeReference(node.type)
            ? trace(node.expression)
            : [{ traits: getTraits(ledger, [node.type]) }];
    if (ts.isConditionalExpression(node)) return [...trace(node.whenTrue), ...trace(node.whenFalse)];
    if (ts.isBinaryExpression(node)) {
        const { kind } = node.operatorToken;
        return choosingOperators.has(kind) || kind === ts.SyntaxKind.EqualsToken
            ? [...trace(node.left), ...trace(node.right)]
            : [{ traits: Traits.wide }];
    }
    if (ts.isLiteralExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
        return [{ traits: Traits.wide }];
    if (ts.isTypeOfExpression(node)) return [{ traits: Traits.literals }];
    if (ts.isTemplateExpression(node)) return traceTemplate(node.templateSpans.flatMap(span => trace(span.expression)));
    if (ts.isCallExpression(node)) return traceResult(ledger, node);
    if (node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined")) return [];
    const symbol =
        ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)
            ? ledger.scope.getNodeLinks(node).resolvedSymbol
            : undefined;
    return symbol ? withoutSources(traceDeclared(ledger, symbol, undefined, depth)) : [untraced];
}

/** Traces a symbol whose type may be inferred. */
export function traceDeclared(ledger: Ledger, symbol: ts.Symbol, holder?: ts.Type, depth = 0): Trace[] {
    return traceSymbol(ledger, getTarget(ledger, symbol), holder, declaration =>
        traceInferred(ledger, declaration, depth + 1),
    );
}

/** What an import or an exported local stands for, where that is resolved. */
export function getTarget({ scope }: Ledger, symbol: ts.Symbol): ts.Symbol {
    const target = symbol.flags & ts.SymbolFlags.Alias ? scope.getSymbolLinks(symbol).aliasTarget : symbol.exportSymbol;
    return scope.getMergedSymbol(target ?? symbol);
}

function traceTemplate(placeholders: readonly Trace[]): Trace[] {
    return placeholders.some(({ traits }) => canSuggest(traits)) ? [untraced] : [{ traits: Traits.wide }];
}

function traceResult(ledger: Ledger, call: ts.CallExpression): Trace[] {
    const signature = ledger.scope.getNodeLinks(call).resolvedSignature;
    if (signature?.resolvedReturnType && !mayHoldOpenType(ledger, signature.resolvedReturnType))
        return [{ traits: Traits.literals }];
    const declaration = signature?.compositeSignatures ? undefined : signature?.declaration;
    const annotation = declaration && !mayBeMerged(ledger, declaration) && ts.getEffectiveReturnTypeNode(declaration);
    return annotation ? [{ traits: getTraits(ledger, [annotation]) }] : [untraced];
}

function traceInferred(ledger: Ledger, declaration: ts.Declaration, depth: number): Trace[] {
    if (ts.isJsxAttribute(declaration))
        return declaration.initializer ? traceValue(ledger, declaration.initializer, depth) : [];
    if (ts.isBindingElement(declaration)) return traceBinding(ledger, declaration, depth);
    const takesItsValue =
        ts.isVariableDeclaration(declaration) ||
        ts.isPropertyDeclaration(declaration) ||
        ts.isPropertyAssignment(declaration);
    const value = takesItsValue ? declaration.initializer : undefined;
    const traces = value ? traceValue(ledger, value, depth) : [];
    // `let size = null` has its type from each assignment.
    return traces.length ? traces : [untraced];
}

function traceBinding(ledger: Ledger, element: ts.BindingElement, depth: number): Trace[] {
    const { scope } = ledger;
    const name = element.propertyName ?? element.name;
    const owner = element.parent.parent;
    if (!ts.isObjectBindingPattern(element.parent) || !ts.isIdentifier(name) || ts.isBindingElement(owner))
        return [untraced];
    const written =
        ts.getEffectiveTypeAnnotationNode(owner) ?? (ts.isVariableDeclaration(owner) ? owner.initializer : undefined);
    const holder = written
        ? scope.getNodeLinks(written).resolvedType
        : owner.symbol && scope.getSymbolLinks(owner.symbol).type;
    if (!holder || depth > maxDepth) return [untraced];
    const property = traceProperty(ledger, holder, name.text, inner => traceInferred(ledger, inner, depth + 1));
    return [
        ...withoutSources(property),
        ...(element.initializer ? traceValue(ledger, element.initializer, depth) : []),
    ];
}
