// References, highlights and rename of a value. An editor waits for every server, so an ordinary name must get our
// empty answer at once.
import {
    type CancellationToken,
    DocumentHighlightKind,
    LSPErrorCodes,
    ResponseError,
    type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { isEnvFileName } from "../../fileNames/fileNames.ts";
import type { Rename } from "../protocol/jobs.ts";
import { mayBeKey, mayBeLiteral, type WordRange } from "../protocol/wordRanges.ts";
import { within } from "../session/deadlines.ts";
import { Session } from "../session/session.ts";
import type { Job } from "../session/supervisor.ts";

export function serveReferences(session: Session): void {
    const { connection, supervisor } = session;
    connection.onReferences(async (params, token) => {
        const word = await findValue(session, params);
        if (!word) return null;
        const input = { offset: word.offset, withSources: params.context?.includeDeclaration ?? true };
        const found = await finish(session, supervisor.run("references", params.textDocument.uri, input), token);
        if (found?.warning) session.log("show", `open-unions: ${found.warning}`);
        return found?.locations.length ? found.locations : null;
    });

    connection.onDocumentHighlight(async params => {
        const word = await findValue(session, params);
        if (!word) return null;
        const job = supervisor.run("highlights", params.textDocument.uri, { offset: word.offset });
        const { result } = await within(session.settings.deadlineInQuotes, job.result);
        job.cancel();
        return result?.length ? result.map(({ range }) => ({ range, kind: DocumentHighlightKind.Read })) : null;
    });
}

export function serveRename(session: Session): void {
    const ask = async (
        params: TextDocumentPositionParams,
        token: CancellationToken,
        value?: string,
    ): Promise<Exclude<Rename, { refusal: string }> | null> => {
        const { uri } = params.textDocument;
        const word = await findValue(session, params);
        if (!word) return null;
        const input = { offset: word.offset, value, quotePreference: session.getQuotePreference(uri) };
        const rename = await finish(session, session.supervisor.run("rename", uri, input), token);
        if (rename && "refusal" in rename) throw new ResponseError(LSPErrorCodes.RequestFailed, rename.refusal);
        return rename;
    };
    session.connection.onPrepareRename(async (params, token) => {
        const rename = await ask(params, token);
        return rename && { range: rename.range, placeholder: rename.text };
    });
    session.connection.onRenameRequest(async (params, token) => {
        const rename = await ask(params, token, params.newName);
        return rename && { changes: rename.changes };
    });
}

/** The word at the cursor, unless it is an ordinary name. */
async function findValue(
    session: Session,
    { textDocument: { uri }, position }: TextDocumentPositionParams,
): Promise<WordRange | undefined> {
    const word = session.getWordRange(uri, position);
    if (!word || isEnvFileName(uri) || mayBeLiteral(word)) return word;
    if (!mayBeKey(word) || (session.isLoading() && !isKnownAsValue(session, word))) return undefined;
    // Only the compiler can tell `tins.red` from `tin.size`. If it is busy, the name is left to TypeScript.
    const job = session.supervisor.run("isOnValue", uri, { offset: word.offset });
    const { result } = await within(session.settings.deadlineOutsideQuotes, job.result);
    job.cancel();
    return result ? word : undefined;
}

/** Whether the name is an environment name, or stands in quotes in an open document. */
function isKnownAsValue(session: Session, { text, start }: WordRange): boolean {
    const [name] = /^[\p{ID_Continue}$]*/u.exec(text.slice(start, start + 200))!;
    const isQuotedIn = (document: string): boolean => document.includes(`"${name}"`) || document.includes(`'${name}'`);
    return text.endsWith("env.", start) || session.getServed().some(document => isQuotedIn(document.getText()));
}

/** A search has no deadline. It ends with its whole result, or with an error. */
async function finish<Result>(session: Session, job: Job<Result>, token: CancellationToken): Promise<Result> {
    const before = new Map(session.getServed().map(({ uri, version }) => [uri, version]));
    if (token.isCancellationRequested) job.cancel();
    token.onCancellationRequested(() => job.cancel());
    const result = await job.result;
    if (token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, "The search was cancelled.");
    if (session.getServed().some(({ uri, version }) => (before.get(uri) ?? version) !== version))
        throw new ResponseError(LSPErrorCodes.ContentModified, "A document changed during the search.");
    if (result === undefined)
        throw new ResponseError(LSPErrorCodes.RequestFailed, "open-unions: the search failed. The log says why.");
    return result;
}
