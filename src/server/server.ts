import {
    type ClientCapabilities,
    CodeActionKind,
    type Connection,
    DidChangeWorkspaceFoldersNotification,
    type InitializeResult,
    TextDocumentSyncKind,
} from "vscode-languageserver";
import { addValueKind } from "./requests/addValue.ts";
import { Checks } from "./requests/checks.ts";
import { serveCodeActions } from "./requests/codeActions.ts";
import { serveCompletions, triggerCharacters } from "./requests/completions.ts";
import { serveConfiguration } from "./requests/configuration.ts";
import { serveDefinition } from "./requests/definition.ts";
import { serveDiagnostics } from "./requests/diagnostics.ts";
import { serveFileEvents } from "./requests/fileEvents.ts";
import { serveHover, serveSignatureHelp } from "./requests/help.ts";
import { serveReferences, serveRename } from "./requests/searches.ts";
import { Session } from "./session/session.ts";

/** `directory` holds the worker and the compiler. */
export function serve(connection: Connection, directory: string, version: string): void {
    const session = new Session(connection, directory);
    let announced: ClientCapabilities = {};
    let startConfiguration = (): void => {};
    connection.onInitialize(({ capabilities, initializationOptions, workspaceFolders, rootUri }): InitializeResult => {
        session.configure(initializationOptions, workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []));
        announced = capabilities;
        startConfiguration = serveConfiguration(session, capabilities, initializationOptions);
        serveCompletions(session, capabilities);
        serveHover(session, capabilities);
        serveDefinition(session);
        serveReferences(session);
        serveRename(session);
        serveSignatureHelp(session);
        const checks = new Checks(session);
        serveDiagnostics(session, checks, capabilities);
        serveCodeActions(session, checks, capabilities);
        const { codeAction, diagnostic, rename } = capabilities.textDocument ?? {};
        return {
            serverInfo: { name: "open-unions-lsp", version },
            // No signature help: some editors would show ours in place of TypeScript's.
            capabilities: {
                textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
                completionProvider: { triggerCharacters: [...triggerCharacters], resolveProvider: true },
                hoverProvider: true,
                definitionProvider: true,
                referencesProvider: true,
                documentHighlightProvider: true,
                renameProvider: rename?.prepareSupport ? { prepareProvider: true } : true,
                codeActionProvider: codeAction?.codeActionLiteralSupport && {
                    codeActionKinds: [CodeActionKind.QuickFix, addValueKind],
                },
                diagnosticProvider: diagnostic && { interFileDependencies: true, workspaceDiagnostics: false },
                workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
            },
        };
    });
    connection.onInitialized(() => {
        startConfiguration();
        serveFileEvents(session, announced);
        connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
            session.changeFolders(
                added.map(({ uri }) => uri),
                removed.map(({ uri }) => uri),
            );
        });
    });
    connection.listen();
}
