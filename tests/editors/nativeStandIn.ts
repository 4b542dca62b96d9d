// Stands in for Microsoft's extension, which is not on npm. With its id, VS Code turns its own TypeScript off.
import { workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { selector } from "../../editors/vscode/src/documents.ts";

export function activate() {
    const [command, ...args] = workspace.getConfiguration().get("standIn.command");
    return new LanguageClient("native", { command, args }, { documentSelector: selector }).start();
}
