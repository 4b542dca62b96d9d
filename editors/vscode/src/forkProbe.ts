// Whether the editor's TypeScript is the fork. The choice between its versions is not published, so a hover is tried.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import * as vscode from "vscode";

const maxTries = 20;

export class ForkProbe {
    private readonly uri: vscode.Uri;

    constructor(context: vscode.ExtensionContext) {
        this.uri = vscode.Uri.file(context.asAbsolutePath("probe/probe.ts"));
    }

    isProbe({ uri }: { uri: vscode.Uri }): boolean {
        return uri.toString() === this.uri.toString();
    }

    async findsFork(): Promise<boolean> {
        if (!mayRunAnotherTypeScript()) return false;
        const document = await vscode.workspace.openTextDocument(this.uri);
        const position = document.positionAt(document.getText().indexOf("probe"));
        // There is no hover until TypeScript's extension has started.
        for (let tries = 0; tries < maxTries; tries++) {
            const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
                "vscode.executeHoverProvider",
                this.uri,
                position,
            );
            const texts = hovers
                .flatMap(({ contents }) => contents)
                .map(part => (typeof part === "string" ? part : part.value));
            if (texts.some(text => text.includes("probe"))) return texts.some(text => text.includes("Suggestions"));
            await wait(250);
        }
        return false;
    }
}

function mayRunAnotherTypeScript(): boolean {
    const configuration = vscode.workspace.getConfiguration();
    if (
        configuration.get("js/ts.experimental.useTsgo") &&
        vscode.extensions.getExtension("typescriptteam.native-preview")
    )
        return false;
    const hasFork = ({ uri }: vscode.WorkspaceFolder): boolean =>
        existsSync(join(uri.fsPath, "node_modules/typescript/lib/open-unions.json"));
    return !!(
        configuration.get("js/ts.tsdk.path") ||
        configuration.get("typescript.tsdk") ||
        vscode.workspace.workspaceFolders?.some(hasFork)
    );
}
