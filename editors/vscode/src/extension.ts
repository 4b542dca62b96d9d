import * as vscode from "vscode";
import { LanguageServer } from "./languageServer.ts";
import { addToHover } from "./hover.ts";
import { addRename } from "./rename.ts";
import { addToSignatureHelp } from "./signatureHelp.ts";
import { orderStockLists } from "./stockLists.ts";

let languageServer: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
    const started = (languageServer = new LanguageServer(context));
    context.subscriptions.push(
        addToHover(started),
        addToSignatureHelp(started),
        addRename(started),
        vscode.commands.registerCommand("openUnions.restart", () => started.restart()),
    );
    orderStockLists(context);
    void started.update();
}

export function deactivate(): Promise<void> | undefined {
    return languageServer?.stop();
}
