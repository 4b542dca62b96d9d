// Finds doc comments in a file's text. The parser gives a member of a union none, and a host may tell it to skip the rest.
import ts from "typescript";
import { withWrappers } from "./literalNodes.ts";

/** The doc comment before a member of a union, on either side of its bar. */
export function getMemberComment(file: ts.SourceFile, union: ts.UnionTypeNode, index: number): string | undefined {
    const start = index ? union.types[index - 1].end : union.pos;
    // Only trivia and the bar lie between two members.
    return getLastDocComment(file.text.slice(start, ts.getTokenPosOfNode(union.types[index], file)), index > 0);
}

/** The doc comment of an enum's member or of a property. */
export function getCommentOfDeclaration(node: ts.Node, file = ts.getSourceFileOfNode(node)): string | undefined {
    return getLastDocComment(file.text.slice(node.pos, ts.getTokenPosOfNode(node, file)), true);
}

/** The doc comment of the constant or property that a literal or a key belongs to, or that of an element of a list. */
export function getCommentOfSource(source: ts.Node): string | undefined {
    const node = withWrappers(source);
    const { parent } = node;
    if (ts.isArrayLiteralExpression(parent) || ts.isTupleTypeNode(parent)) return getCommentOfDeclaration(node);
    if (!ts.isVariableDeclaration(parent)) return isMember(parent) ? getCommentOfDeclaration(parent) : undefined;
    const isFirst = ts.isVariableDeclarationList(parent.parent) && parent.parent.declarations[0] === parent;
    return getCommentOfDeclaration(isFirst ? parent.parent.parent : parent);
}

export function isMember(node: ts.Node): node is ts.NamedDeclaration {
    return (
        ts.isTypeElement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isEnumMember(node)
    );
}

function getLastDocComment(trivia: string, followsSibling: boolean): string | undefined {
    if (!trivia.includes("/**")) return undefined;
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, trivia);
    let last: ts.TextRange | undefined;
    while (scanner.scan() !== ts.SyntaxKind.EndOfFileToken) {
        const text = scanner.getTokenText();
        if (text.startsWith("/**") && text !== "/**/")
            last = { pos: scanner.getTokenStart(), end: scanner.getTokenEnd() };
    }
    if (!last) return undefined;
    // In `| "a" /** About a. */`, with `| "b"` on the next line, the comment is not about `"b"`.
    const endsPreviousLine =
        followsSibling && !trivia.slice(0, last.pos).includes("\n") && trivia.slice(last.end).includes("\n");
    return endsPreviousLine ? undefined : trivia.slice(last.pos, last.end);
}

/** The words after `@mistakenAs` in a built-in value's comment: what people write who mean that value. */
export function getMistakes(comment: string | undefined): string[] {
    return comment?.split("@mistakenAs ")[1]?.slice(0, -" */".length).split(" ") ?? [];
}
