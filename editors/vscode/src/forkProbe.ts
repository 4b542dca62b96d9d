// Whether the editor's TypeScript is the fork. The choice between its versions is not published, so a hover is tried.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as wait } from "node:timers/promises";
import * as vscode from "vscode";

const maxWaits = 20;

/** The ids under which VS Code knows the extension for TypeScript 7. */
export const nativeExtensions = ["native-preview", "vscode-typescript", "vscode-typescript-nightly"].map(
    name => `typescriptteam.${name}`,
);

export class ForkProbe {
    private readonly uri: vscode.Uri;
    /** Shared by all requests, so that an editor with no TypeScript running is waited for only once. */
    private waitsLeft = maxWaits;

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
        for (;;) {
            const hovers = await vscode.commands.executeCommand<vscode.Hover[]>(
                "vscode.executeHoverProvider",
                this.uri,
                position,
            );
            const texts = hovers
                .flatMap(({ contents }) => contents)
                .map(part => (typeof part === "string" ? part : part.value));
            if (texts.some(text => text.includes("probe"))) {
                this.waitsLeft = maxWaits;
                return texts.some(text => text.includes("Suggestions"));
            }
            if (this.waitsLeft-- <= 0) return false;
            await wait(250);
        }
    }
}

function mayRunAnotherTypeScript(): boolean {
    const configuration = vscode.workspace.getConfiguration();
    const hasNative = nativeExtensions.some(id => vscode.extensions.getExtension(id));
    if (hasNative && configuration.get("js/ts.experimental.useTsgo")) return false;
    const hasFork = ({ uri }: vscode.WorkspaceFolder): boolean =>
        existsSync(join(uri.fsPath, "node_modules/typescript/lib/open-unions.json"));
    return !!(
        configuration.get("js/ts.tsdk.path") ||
        configuration.get("typescript.tsdk") ||
        vscode.workspace.workspaceFolders?.some(hasFork)
    );
}
