// VS Code asks the newest provider of rename first, and goes on to the next if that one refuses. But TypeScript's
// would rename the key in `{ red: 1 }` alone, so ours must be first, and its refusal must be the last word.
import * as vscode from "vscode";
import { LanguageServer } from "./languageServer.ts";
import { isServed, selector } from "./documents.ts";

export function addRename(languageServer: LanguageServer): vscode.Disposable {
    let isAskingOthers = false;
    const wouldOthersRename = async (uri: vscode.Uri, position: vscode.Position): Promise<boolean> => {
        isAskingOthers = true;
        try {
            return !!(await vscode.commands.executeCommand("vscode.prepareRename", uri, position));
        } catch {
            return false;
        } finally {
            isAskingOthers = false;
        }
    };

    const provider: vscode.RenameProvider = {
        async prepareRename(document, position, token) {
            if (isAskingOthers) return undefined;
            try {
                return await languageServer.prepareRename(document, position, token);
            } catch (error) {
                if (!(await wouldOthersRename(document.uri, position))) throw error;
                void vscode.window.showErrorMessage((error as Error).message);
                return document.getWordRangeAtPosition(position);
            }
        },
        async provideRenameEdits(document, position, newName, token) {
            try {
                return await languageServer.rename(document, position, newName, token);
            } catch (error) {
                if (!token.isCancellationRequested) void vscode.window.showErrorMessage((error as Error).message);
                return new vscode.WorkspaceEdit();
            }
        },
    };

    let registration: vscode.Disposable | undefined;
    const goFirst = (): void => {
        registration?.dispose();
        registration = vscode.languages.registerRenameProvider(selector, provider);
    };
    goFirst();
    // TypeScript 7 registers its own whenever its server starts, and no event tells of that.
    return vscode.Disposable.from(
        { dispose: () => void registration?.dispose() },
        languageServer.onReady(goFirst),
        vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => isServed(textEditor.document) && goFirst()),
    );
}
