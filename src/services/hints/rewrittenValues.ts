// After `key = key.toLowerCase()`, `key` still suggests "Enter", but "enter" is what it holds. A hint there would be false.
import ts from "typescript";
import { getLeaves, isOpen, isWide } from "../../compiler/origins/openTypes.ts";
import { mayHaveWorkaround } from "../../compiler/origins/workarounds.ts";
import { forEachNodeAround } from "../../compiler/treeWalks.ts";

/** Whether the value is compared with, or assigned to, something that may hold other strings than its suggestions. */
export function meetsRewrittenValue(checker: ts.TypeChecker, value: ts.Node): boolean {
    const parent = ts.walkUpParentheses(value.parent);
    if (ts.isCaseClause(parent)) return mayBeRewritten(checker, parent.parent.parent.expression, new Set());
    if (!ts.isBinaryExpression(parent)) return false;
    return mayBeRewritten(checker, ts.skipParentheses(parent.left) === value ? parent.right : parent.left, new Set());
}

/** The expressions of which this one is either, as in `flag ? a : b` and `a ?? b`. */
function getBranches(expression: ts.Node): ts.Node[] {
    const node = ts.skipParentheses(expression);
    if (ts.isNonNullExpression(node) || ts.isAwaitExpression(node)) return getBranches(node.expression);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(getBranches);
    const choices = [
        ts.SyntaxKind.BarBarToken,
        ts.SyntaxKind.QuestionQuestionToken,
        ts.SyntaxKind.AmpersandAmpersandToken,
    ];
    return ts.isBinaryExpression(node) && choices.includes(node.operatorToken.kind)
        ? [node.left, node.right].flatMap(getBranches)
        : [node];
}

function mayBeRewritten(checker: ts.TypeChecker, expression: ts.Node, seen: Set<ts.Node>): boolean {
    return getBranches(expression).some(
        node =>
            isPlainString(checker, node) ||
            getSources(checker, node, seen).some(each => mayBeRewritten(checker, each, seen)),
    );
}

function isPlainString(checker: ts.TypeChecker, node: ts.Node): boolean {
    const type = checker.getTypeAtLocation(node);
    const leaves = getLeaves(type);
    const isWorkaround = type.isUnion() && mayHaveWorkaround(type.types);
    const isComputed = ts.isCallExpression(node)
        ? isStringMethod(checker, node)
        : ts.isBinaryExpression(node) || ts.isTemplateExpression(node);
    return isComputed || (!isWorkaround && leaves.some(leaf => isWide(leaf) && !isOpen(leaf)) && isOneOfSeveral(node));
}

function isStringMethod(checker: ts.TypeChecker, { expression }: ts.CallExpression): boolean {
    const receiver = ts.isPropertyAccessExpression(expression)
        ? checker.getTypeAtLocation(expression.expression)
        : undefined;
    return !!receiver && getLeaves(receiver).some(({ flags }) => flags & ts.TypeFlags.StringLike);
}

/** `rename(key)` in `key = rename(key)` or in `flag ? rename(key) : key`, where the suggestions come from another source. */
function isOneOfSeveral(node: ts.Node): boolean {
    const parent = ts.walkUpParentheses(node.parent);
    const isAssigned = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const isCall = ts.isCallExpression(node) || ts.isElementAccessExpression(node);
    return isCall && (isAssigned || !ts.isVariableDeclaration(parent));
}

/** What a variable or a property is given in this file, or what a function with no declared result returns. */
function getSources(checker: ts.TypeChecker, node: ts.Node, seen: Set<ts.Node>): ts.Node[] {
    const symbol =
        ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? checker.getSymbolAtLocation(node) : undefined;
    const declaration = ts.isCallExpression(node)
        ? checker.getResolvedSignature(node)?.declaration
        : symbol?.valueDeclaration;
    if (!declaration || seen.has(declaration)) return [];
    seen.add(declaration);
    if (!symbol) return getResults(declaration as ts.FunctionLikeDeclaration);
    const { initializer, type } = declaration as ts.VariableDeclaration;
    // `const size: Size = read()` says that the value is one of `Size`.
    const sources: ts.Node[] = initializer && !type ? [initializer] : [];
    // A library's property, such as `style.display`, keeps its meaning whatever is put in it.
    if (declaration.getSourceFile().isDeclarationFile) return sources;
    forEachNodeAround(node.getSourceFile(), symbol.name, each => {
        if (!ts.isAssignmentExpression(each) || checker.getSymbolAtLocation(each.left) !== symbol) return;
        sources.push(each.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken ? each : each.right);
    });
    return sources;
}

function getResults({ body, type }: ts.FunctionLikeDeclaration): ts.Node[] {
    if (!body || type) return [];
    if (!ts.isBlock(body)) return [body];
    const results: ts.Node[] = [];
    ts.forEachReturnStatement(body, ({ expression }) => void (expression && results.push(expression)));
    return results;
}
