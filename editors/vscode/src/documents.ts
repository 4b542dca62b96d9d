import * as vscode from "vscode";

const languages = ["typescript", "typescriptreact", "javascript", "javascriptreact"];

/** With both a scheme and a language, as TypeScript's own: a provider whose selector scores lower is left out of a list. */
export const selector = ["file", "untitled"].flatMap(scheme => languages.map(language => ({ scheme, language })));

export function isServed(document: vscode.TextDocument): boolean {
    return vscode.languages.match(selector, document) > 0;
}
