// Where a mention or a source is in its file.
import ts from "typescript";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import { getEnclosingSuggestTag } from "../../compiler/suggest/tags.ts";
import { builtInFileName } from "../../compiler/values/valuesFile.ts";
import { getSpanInEnvFile } from "../pipeline/envFile.ts";

/** Inside the quotes, if it has any. Nothing for a built-in value, which is in no file. */
export function getSpanOfNode(node: ts.Node): ts.DocumentSpan | undefined {
    const { fileName } = node.getSourceFile();
    if (fileName === builtInFileName) return undefined;
    const { start, length } = getSpanWithQuotes(node);
    const quote = ts.isStringLiteralLike(node) ? 1 : 0;
    return getSpanInEnvFile(node) ?? { fileName, textSpan: { start: start + quote, length: length - 2 * quote } };
}

export function getSpanWithQuotes(node: ts.Node): ts.TextSpan {
    const tag = getEnclosingSuggestTag(node);
    if (!tag?.isSynthetic) return ts.createTextSpanFromBounds(node.getStart(), node.end);
    // The nodes of `@suggest "a", "b"` have no positions of their own, so the line is scanned again.
    const file = node.getSourceFile();
    const length = file.getLineEndOfPosition(tag.pos) - tag.pos;
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, file.text, undefined, tag.pos, length);
    let sign = "";
    for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
        if (ts.isLiteralKind(kind) && sign + scanner.getTokenValue() === getTextOfValue(node))
            return ts.createTextSpanFromBounds(scanner.getTokenStart() - sign.length, scanner.getTokenEnd());
        sign = kind === ts.SyntaxKind.MinusToken ? "-" : "";
    }
    return { start: tag.pos, length: 0 };
}

/** Equal for the same place in every project, though each may have parsed the file for itself. */
export function getSpanKey({ fileName, textSpan }: ts.DocumentSpan): string {
    return `${fileName} ${textSpan.start}`;
}

export function getSourceKey(node: ts.Node): string {
    const span = getSpanOfNode(node);
    return span ? getSpanKey(span) : `${ts.getNodeId(node)}`;
}
