import {
    CodeActionKind,
    type Connection,
    DidChangeWorkspaceFoldersNotification,
    type InitializeResult,
    TextDocumentSyncKind,
} from "vscode-languageserver";
import { serveCompletions } from "./requests/completions.ts";
import { serveDiagnostics } from "./requests/diagnostics.ts";
import { serveHover, serveSignatureHelp } from "./requests/help.ts";
import { Session } from "./session/session.ts";

/** `directory` holds the worker and the compiler. */
export function serve(connection: Connection, directory: string, version: string): void {
    const session = new Session(connection, directory);
    connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }): InitializeResult => {
        session.configure(initializationOptions, workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
        serveCompletions(session, capabilities);
        serveHover(session);
        serveSignatureHelp(session);
        serveDiagnostics(session, capabilities);
        return {
            serverInfo: { name: "open-unions-lsp", version },
            // No signature help: some editors would show ours in place of TypeScript's.
            capabilities: {
                textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
                completionProvider: { triggerCharacters: ['"', "'", "`", ".", "<"], resolveProvider: true },
                hoverProvider: true,
                codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
                diagnosticProvider: capabilities.textDocument?.diagnostic && {
                    interFileDependencies: true,
                    workspaceDiagnostics: false,
                },
                workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
            },
        };
    });
    connection.onInitialized(() => {
        connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
            session.changeFolders(
                added.map(({ uri }) => uri),
                removed.map(({ uri }) => uri),
            );
        });
    });
    connection.onDidChangeConfiguration(({ settings }) =>
        session.configure((settings as { openUnions?: unknown } | null)?.openUnions),
    );
    connection.onDidChangeWatchedFiles(() => session.supervisor.tell({ type: "disk" }));
    connection.listen();
}
