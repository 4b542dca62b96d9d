// Turns the worker's entries into LSP's items, with no more in them than the client has announced.
import {
    type CompletionClientCapabilities,
    type CompletionItem,
    CompletionItemKind,
    CompletionItemTag,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { ListItem } from "../protocol/jobs.ts";
import type { WordRange } from "../protocol/wordRanges.ts";
import { toRange, toTextEdit } from "./ranges.ts";

export interface ItemData {
    readonly uri: string;
    readonly offset: number;
    readonly name: string;
    readonly source?: string;
}

/** An entry that was made before the last keystrokes replaces those too. */
export function extendToCursor(entry: ListItem, before: WordRange, now: WordRange): ListItem {
    const { span } = entry;
    const growth = now.offset - before.offset;
    const edits = entry.edits?.map(edit =>
        edit.span.start > before.offset ? { ...edit, span: { ...edit.span, start: edit.span.start + growth } } : edit,
    );
    if (!span || !growth) return { ...entry, edits };
    const end = Math.max(span.start + span.length, before.offset) + growth;
    return { ...entry, edits, span: { start: span.start, length: end - span.start } };
}

/** An item's range must hold the cursor and lie on one line. Nothing for a string that starts on an earlier line. */
export function toItem(
    document: TextDocument,
    word: WordRange,
    entry: ListItem,
    { completionItem: supported = {}, completionItemKind }: CompletionClientCapabilities,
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
    const dotEdits = startsOnEarlierLine ? [{ span: { start: span.start, length: dot!.length }, newText: "" }] : [];
    const edits = [...dotEdits, ...(entry.edits ?? [])].map(edit => toTextEdit(document, edit));
    const kinds = entry.isKey ? [CompletionItemKind.Field] : [CompletionItemKind.Constant, CompletionItemKind.Value];
    // With no list of kinds, a client knows those up to `Reference`.
    const isKnown = (kind: CompletionItemKind): boolean =>
        completionItemKind?.valueSet?.includes(kind) ?? kind <= CompletionItemKind.Reference;
    const hasTags = supported.tagSupport?.valueSet.includes(CompletionItemTag.Deprecated);
    return {
        label: name,
        labelDetails: supported.labelDetailsSupport ? { detail: entry.label, description: "suggestion" } : undefined,
        detail: entry.label?.trim(),
        kind: kinds.find(isKnown),
        tags: isDeprecated && hasTags ? [CompletionItemTag.Deprecated] : undefined,
        deprecated: (isDeprecated && !hasTags && supported.deprecatedSupport) || undefined,
        sortText,
        // An editor filters by what the range covers, which for `.["a-b"]` starts with the dot.
        filterText: dot && !startsOnEarlierLine ? dot + name : name,
        textEdit: { range: toRange(document, { start, length: offset + restOfLine.length - start }), newText },
        additionalTextEdits: edits.length ? edits : undefined,
        commitCharacters: supported.commitCharactersSupport ? [] : undefined,
        data: { uri: document.uri, offset, name, source } satisfies ItemData,
    };
}
