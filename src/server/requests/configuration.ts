// Settings come as initialization options, in a notification, or in answer to our request, as the client prefers.
import { type ClientCapabilities, DidChangeConfigurationNotification } from "vscode-languageserver";
import type { Session } from "../session/session.ts";
import { editorSections, readQuoteStyle } from "../session/settings.ts";

const sections = ["openUnions", ...editorSections];

/** Returns what must be called once the client is initialized. */
export function serveConfiguration(session: Session, { workspace }: ClientCapabilities, options: unknown): () => void {
    const { connection, quoteStyles } = session;
    // typescript-language-server takes the preference in its initialization options, and people copy those.
    quoteStyles.set("initialization", readQuoteStyle(options));
    const apply = (values: Readonly<Record<string, unknown>>): void => {
        for (const section of editorSections) {
            if (section in values) quoteStyles.set(section, readQuoteStyle(values[section]));
        }
        session.configure(values.openUnions);
    };
    const pull = async (): Promise<void> => {
        if (!workspace?.configuration) return;
        const request = connection.workspace.getConfiguration(sections.map(section => ({ section })));
        const values: unknown[] | null = await request.catch(() => null);
        const answered = sections.flatMap((section, index) =>
            values?.[index] ? [[section, values[index]] as const] : [],
        );
        apply(Object.fromEntries(answered));
    };
    connection.onDidChangeConfiguration(({ settings }) => {
        const values = (settings ?? {}) as Record<string, unknown>;
        apply(values);
        // A client that sends our section itself may have nothing under that name for us to ask for.
        if (!values.openUnions) void pull();
    });
    return () => {
        if (workspace?.didChangeConfiguration?.dynamicRegistration)
            connection.client.register(DidChangeConfigurationNotification.type).catch(() => {});
        void pull();
    };
}
