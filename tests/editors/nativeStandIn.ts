// Stands in for Microsoft's extension, which is not on npm. With its id, VS Code turns its own TypeScript off.
import { window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { scripts } from "../../editors/vscode/src/documents.ts";

const transforms = new Set();

/** The API of the real extension, as far as we use it. */
function registerLspMiddleware(method, transform) {
    const entry = { method, transform };
    transforms.add(entry);
    return { dispose: () => transforms.delete(entry) };
}

const middleware = {
    async sendRequest(type, params, token, next) {
        let result = await next(type, params, token);
        for (const { method, transform } of transforms)
            if (method === (type.method ?? type)) result = await transform(result, { params });
        return result;
    },
};

export async function activate() {
    const [command, ...args] = workspace.getConfiguration().get("standIn.command");
    const client = new LanguageClient("native", { command, args }, { documentSelector: scripts, middleware });
    await client.start();
    window.setStatusBarMessage(`Native server ${client.initializeResult.serverInfo.version}`);
    return { registerLspMiddleware };
}
