import {
    type ClientCapabilities,
    type CompletionItem,
    CompletionItemKind,
    CompletionItemTag,
    MarkupKind,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { LatestRequest, within } from "../session/deadlines.ts";
import type { Entry } from "../protocol/jobs.ts";
import { type LateListParams, methods } from "../protocol/methods.ts";
import { toRange } from "./ranges.ts";
import type { Session } from "../session/session.ts";
import { getWordStart, type WordRange } from "../protocol/wordRanges.ts";

interface ItemData {
    readonly uri: string;
    readonly offset: number;
    readonly name: string;
    readonly source?: string;
}

/** Accepting an entry may wait for its details. */
const detailsDeadline = 2000;

export function serveCompletions(session: Session, capabilities: ClientCapabilities): void {
    const { connection, supervisor } = session;
    const hasLabelDetails = !!capabilities.textDocument?.completion?.completionItem?.labelDetailsSupport;
    const latest = new LatestRequest<Entry[]>((uri, word, entries) => {
        const position = session.getDocument(uri)?.positionAt(word.start);
        if (position && entries.length)
            void connection.sendNotification(methods.lateList, {
                textDocument: { uri },
                position,
            } satisfies LateListParams);
    });
    session.onChange(document => (document ? latest.noteEdit(document.uri, document.getText()) : latest.forget()));

    connection.onCompletion(async ({ textDocument: { uri }, position, context }) => {
        const word = session.getWordRange(uri, position);
        if (!word) return null;
        const input = { offset: word.offset, trigger: context?.triggerCharacter ?? undefined };
        const answer = await latest.ask(uri, word, session.getDeadline(word), () => supervisor.run("list", uri, input));
        const document = session.getDocument(uri);
        // The offsets are of no use once the text has changed again.
        if (!answer.result || document?.getText() !== word.text)
            return { isIncomplete: !supervisor.hasGivenUp, items: [] };
        const items = answer.result.map(entry =>
            toItem(document, word, extendToCursor(entry, answer.word, word), hasLabelDetails),
        );
        return { isIncomplete: false, items };
    });

    connection.onCompletionResolve(async item => {
        const data = item.data as ItemData | undefined;
        const document = data && session.getDocument(data.uri);
        if (!document) return item;
        const job = supervisor.run("details", data.uri, { offset: data.offset, name: data.name, source: data.source });
        const { result } = await within(detailsDeadline, job.result);
        job.cancel();
        if (!result) return item;
        return {
            ...item,
            detail: result.detail,
            documentation: result.markdown ? { kind: MarkupKind.Markdown, value: result.markdown } : undefined,
            additionalTextEdits: result.edits.map(({ span, newText }) => ({ range: toRange(document, span), newText })),
        };
    });
}

/** An entry that was made before the last keystrokes replaces those too. */
function extendToCursor(entry: Entry, before: WordRange, now: WordRange): Entry {
    const { span } = entry;
    if (!span || before.offset === now.offset) return entry;
    const end = Math.max(span.start + span.length, before.offset) + now.offset - before.offset;
    return { ...entry, span: { start: span.start, length: end - span.start } };
}

function toItem(
    document: TextDocument,
    { text, offset }: WordRange,
    entry: Entry,
    hasLabelDetails: boolean,
): CompletionItem {
    const { name, source, newText, sortText } = entry;
    const wordStart = getWordStart(text, offset);
    const start = entry.span?.start ?? wordStart;
    // An edit's range must hold the cursor.
    const end = Math.max(offset, start + (entry.span?.length ?? 0));
    // An editor filters by what the range covers, which for `.["a-b"]` starts with the dot.
    const dot = entry.isKey ? (/^\??\./.exec(text.slice(start, offset))?.[0] ?? "") : "";
    return {
        label: name,
        labelDetails: hasLabelDetails ? { description: "suggestion" } : undefined,
        kind: entry.isKey ? CompletionItemKind.Field : CompletionItemKind.Constant,
        tags: entry.isDeprecated ? [CompletionItemTag.Deprecated] : undefined,
        sortText,
        filterText: dot + name,
        textEdit: { range: toRange(document, { start, length: end - start }), newText },
        commitCharacters: [],
        data: { uri: document.uri, offset, name, source } satisfies ItemData,
    };
}
