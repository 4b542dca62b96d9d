// Turns the worker's entries into LSP's items, with no more in them than the client has announced.
import {
    type ClientCompletionItemOptions,
    type CompletionItem,
    CompletionItemKind,
    CompletionItemTag,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Entry } from "../protocol/jobs.ts";
import type { WordRange } from "../protocol/wordRanges.ts";
import { toRange } from "./ranges.ts";

export interface ItemData {
    readonly uri: string;
    readonly offset: number;
    readonly name: string;
    readonly source?: string;
}

/** An entry that was made before the last keystrokes replaces those too. */
export function extendToCursor(entry: Entry, before: WordRange, now: WordRange): Entry {
    const { span } = entry;
    if (!span || before.offset === now.offset) return entry;
    const end = Math.max(span.start + span.length, before.offset) + now.offset - before.offset;
    return { ...entry, span: { start: span.start, length: end - span.start } };
}

/** An item's range must hold the cursor and lie on one line. Nothing for a string that starts on an earlier line. */
export function toItem(
    document: TextDocument,
    word: WordRange,
    entry: Entry,
    supported: ClientCompletionItemOptions,
): CompletionItem | undefined {
    const { text, offset } = word;
    const { name, source, newText, sortText, isDeprecated, span = { start: word.start, length: 0 } } = entry;
    const before = text.slice(span.start, word.start);
    const startsOnEarlierLine = /[\r\n]/.test(before);
    // In `tins.` with the key on the next line, the dot that `["a-b"]` replaces is deleted by an edit of its own.
    const dot = entry.isKey ? /^\??\./.exec(before)?.[0] : undefined;
    if (startsOnEarlierLine && !dot) return undefined;
    const start = startsOnEarlierLine ? word.start : span.start;
    const [restOfLine] = text.slice(offset, Math.max(offset, span.start + span.length)).split(/[\r\n]/, 1);
    const hasTags = supported.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated);
    return {
        label: name,
        labelDetails: supported.labelDetailsSupport ? { description: "suggestion" } : undefined,
        kind: entry.isKey ? CompletionItemKind.Field : CompletionItemKind.Constant,
        tags: isDeprecated && hasTags ? [CompletionItemTag.Deprecated] : undefined,
        deprecated: (isDeprecated && !hasTags && supported.deprecatedSupport) || undefined,
        sortText,
        // An editor filters by what the range covers, which for `.["a-b"]` starts with the dot.
        filterText: dot && !startsOnEarlierLine ? dot + name : name,
        textEdit: { range: toRange(document, { start, length: offset + restOfLine.length - start }), newText },
        additionalTextEdits: startsOnEarlierLine
            ? [{ range: toRange(document, { start: span.start, length: dot!.length }), newText: "" }]
            : undefined,
        commitCharacters: supported.commitCharactersSupport ? [] : undefined,
        data: { uri: document.uri, offset, name, source } satisfies ItemData,
    };
}
