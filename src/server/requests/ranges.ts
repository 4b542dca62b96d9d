import type ts from "typescript";
import type { Range, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

export function toRange(document: TextDocument, { start, length }: ts.TextSpan): Range {
    return { start: document.positionAt(start), end: document.positionAt(start + length) };
}

export function toTextEdit(document: TextDocument, { span, newText }: ts.TextChange): TextEdit {
    return { range: toRange(document, span), newText };
}
