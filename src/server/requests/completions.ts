import type { ClientCapabilities, CompletionItem } from "vscode-languageserver";
import type { ListItem } from "../protocol/jobs.ts";
import { type LateListParams, methods } from "../protocol/methods.ts";
import { LatestRequest, within } from "../session/deadlines.ts";
import type { Session } from "../session/session.ts";
import { extendToCursor, type ItemData, toItem } from "./completionItems.ts";
import { toMarkup } from "./markdown.ts";
import { toTextEdit } from "./ranges.ts";

export const triggerCharacters = ['"', "'", "`", ".", "<", "@"] as const;

/** Accepting an entry may wait for its details. */
const detailsDeadline = 2000;

export function serveCompletions(session: Session, capabilities: ClientCapabilities): void {
    const { connection, supervisor } = session;
    const announced = capabilities.textDocument?.completion ?? {};
    const { documentationFormat, resolveSupport } = announced.completionItem ?? {};
    const resolvesEdits = !!resolveSupport?.properties.includes("additionalTextEdits");
    const latest = new LatestRequest<ListItem[]>((uri, word, [first]) => {
        const position =
            first && session.getDocument(uri)?.positionAt(first.isKey ? word.start : (first.span?.start ?? word.start));
        if (position)
            void connection.sendNotification(methods.lateList, {
                textDocument: { uri },
                position,
            } satisfies LateListParams);
    });
    session.onChange(document => (document ? latest.noteEdit(document.uri, document.getText()) : latest.forget()));

    connection.onCompletion(async ({ textDocument: { uri }, position, context }) => {
        const word = session.getWordRange(uri, position);
        if (!word) return null;
        // Some editors send every server the trigger characters of all. Another's counts as a plain request.
        const trigger = triggerCharacters.find(character => character === context?.triggerCharacter);
        const input = {
            offset: word.offset,
            trigger,
            quotePreference: session.getQuotePreference(uri),
            withEdits: !resolvesEdits,
        };
        const answer = await latest.ask(uri, word, session.getDeadline(word), () => supervisor.run("list", uri, input));
        const document = session.getDocument(uri);
        // The offsets are of no use once the text has changed again.
        if (!answer.result || document?.getText() !== word.text)
            return { isIncomplete: !supervisor.hasGivenUp(uri), items: [] };
        const entries = answer.result.map(entry => extendToCursor(entry, answer.word, word));
        return { isIncomplete: false, items: entries.flatMap(entry => toItem(document, word, entry, announced) ?? []) };
    });

    connection.onCompletionResolve(async (item): Promise<CompletionItem> => {
        const data = item.data as ItemData | undefined;
        const document = data && session.getDocument(data.uri);
        if (!document) return item;
        const { uri, offset, name, source } = data;
        const job = supervisor.run("details", uri, {
            offset,
            name,
            source,
            quotePreference: session.getQuotePreference(uri),
        });
        const { result } = await within(detailsDeadline, job.result);
        job.cancel();
        if (!result) return item;
        const documentation = toMarkup(result.docs, documentationFormat);
        const edits = resolvesEdits ? result.edits.map(edit => toTextEdit(document, edit)) : [];
        return {
            ...item,
            detail: result.detail,
            documentation: documentation.value ? documentation : undefined,
            additionalTextEdits: edits.length
                ? [...(item.additionalTextEdits ?? []), ...edits]
                : item.additionalTextEdits,
        };
    });
}
