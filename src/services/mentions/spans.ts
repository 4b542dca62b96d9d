// Where a mention or a source is in its file.
import ts from "typescript";
import { builtInFileName } from "../../compiler/values/valuesFile.ts";
import { getSpanInEnvFile } from "../environment/envFiles.ts";

/** Inside the quotes, if it has any. Nothing for a built-in value, which is in no file. */
export function getSpanOfNode(node: ts.Node): ts.DocumentSpan | undefined {
    const { fileName } = node.getSourceFile();
    if (fileName === builtInFileName) return undefined;
    const quote = ts.isStringLiteralLike(node) ? 1 : 0;
    const textSpan = ts.createTextSpanFromBounds(node.getStart() + quote, node.end - quote);
    return getSpanInEnvFile(node) ?? { fileName, textSpan };
}

/** Equal for the same place in every project, though each may have parsed the file for itself. */
export function getSpanKey({ fileName, textSpan }: ts.DocumentSpan): string {
    return `${fileName} ${textSpan.start}`;
}

export function getSourceKey(node: ts.Node): string {
    const span = getSpanOfNode(node);
    return span ? getSpanKey(span) : `${ts.getNodeId(node)}`;
}
