// Hover, and the text that a client may add to another server's signature help.
import { type ClientCapabilities, type TextDocumentPositionParams } from "vscode-languageserver";
import { LatestRequest } from "../session/deadlines.ts";
import type { Output } from "../protocol/jobs.ts";
import { methods, type SignatureAdditions } from "../protocol/methods.ts";
import { toMarkup } from "./markdown.ts";
import { toRange } from "./ranges.ts";
import type { Session } from "../session/session.ts";
import type { Job } from "../session/supervisor.ts";

/** Milliseconds. */
const longestWait = 30_000;

export function serveHover(session: Session, capabilities: ClientCapabilities): void {
    const formats = capabilities.textDocument?.hover?.contentFormat;
    const latest = new LatestRequest<Output<"hover">>();
    session.onChange(() => latest.forget());
    session.connection.onHover(async ({ textDocument: { uri }, position }) => {
        const word = session.settings.hover ? session.getWordRange(uri, position) : undefined;
        if (!word) return null;
        const { result } = await latest.ask(
            uri,
            word,
            session.settings.waitsForHover ? longestWait : session.getDeadline(word),
            () => session.supervisor.run("hover", uri, { offset: word.offset }),
        );
        const document = session.getDocument(uri);
        return result && document
            ? { contents: toMarkup(result.docs, formats), range: toRange(document, result.span) }
            : null;
    });
}

export function serveSignatureHelp(session: Session): void {
    const latest = new LatestRequest<SignatureAdditions[]>();
    session.onChange(document => (document ? latest.noteEdit(document.uri, document.getText()) : latest.forget()));
    session.connection.onRequest(
        methods.signatureHelp,
        async ({ textDocument: { uri }, position }: TextDocumentPositionParams) => {
            const word = session.getWordRange(uri, position);
            if (!word) return [];
            const start = (): Job<SignatureAdditions[]> =>
                session.supervisor.run("signatureHelp", uri, { offset: word.offset });
            return (await latest.ask(uri, word, session.settings.deadlineInQuotes, start)).result ?? [];
        },
    );
}
