// The editor's own file events, where it offers them. They are surer than the compiler's watchers.
import { type ClientCapabilities, DidChangeWatchedFilesNotification } from "vscode-languageserver";
import type { Session } from "../session/session.ts";

const globPattern = "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,json,vue,svelte}";

/** Call this once the client is initialized. */
export function serveFileEvents({ connection, supervisor }: Session, { workspace }: ClientCapabilities): void {
    connection.onDidChangeWatchedFiles(({ changes }) =>
        supervisor.tell({ type: "disk", uris: changes.map(({ uri }) => uri) }),
    );
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration)
        connection.client
            .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern }] })
            .catch(() => {});
}
