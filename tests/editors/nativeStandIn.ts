// Stands in for Microsoft's extension, which is not on npm. With its id, VS Code turns its own TypeScript off.
import { window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { selector } from "../../editors/vscode/src/documents.ts";

export async function activate() {
    const [command, ...args] = workspace.getConfiguration().get("standIn.command");
    const client = new LanguageClient("native", { command, args }, { documentSelector: selector });
    await client.start();
    window.setStatusBarMessage(`Native server ${client.initializeResult.serverInfo.version}`);
}
