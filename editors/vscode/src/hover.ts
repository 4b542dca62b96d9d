// VS Code orders hovers by their selectors' scores, and of equal ones puts a built-in extension's last.
import * as vscode from "vscode";
import type { LanguageServer } from "./languageServer.ts";

/** Only `*` scores lower than TypeScript's selector, so our line stands below the type. */
export function addToHover(languageServer: LanguageServer): vscode.Disposable {
    return vscode.languages.registerHoverProvider("*", {
        provideHover: (document, position, token) => languageServer.getHover(document, position, token),
    });
}
