import * as vscode from "vscode";
import { envFileNames } from "../../../src/fileNames/fileNames.ts";

/** With both a scheme and a language, as TypeScript's own: a provider whose selector scores lower is left out of a list. */
function select(...languages: string[]): { scheme: string; language: string }[] {
    return ["file", "untitled"].flatMap(scheme => languages.map(language => ({ scheme, language })));
}

export const scripts = select("typescript", "typescriptreact", "javascript", "javascriptreact");
/** The editor's tsserver never sees these, so we serve them even where that is the fork. Svelte has a server of its own. */
export const beyondTsserver = [
    ...select("open-unions-values", "svelte"),
    { scheme: "file", pattern: `**/{${envFileNames.join()}}` },
];
export const selector = [...scripts, ...select("vue"), ...beyondTsserver];

export function isServed(document: vscode.TextDocument, served: vscode.DocumentSelector = selector): boolean {
    return vscode.languages.match(served, document) > 0;
}
