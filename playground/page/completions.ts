import type ts from "typescript";
import type { Ask } from "./compiler.ts";
import { toDocs, toText } from "./markdown.ts";
import { languages, Range } from "./monaco.ts";
import { toRange } from "./spans.ts";

interface Item extends languages.CompletionItem {
    readonly getDetails: () => Promise<ts.CompletionEntryDetails | undefined>;
}

const { CompletionItemKind: Kind, CompletionItemTag } = languages;

const kinds: Record<string, languages.CompletionItemKind> = {
    string: Kind.Constant,
    keyword: Kind.Keyword,
    constructor: Kind.Constructor,
    property: Kind.Field,
    method: Kind.Method,
    function: Kind.Function,
    class: Kind.Class,
    interface: Kind.Interface,
    type: Kind.Interface,
    enum: Kind.Enum,
};

export function provideCompletions(ask: Ask): void {
    languages.registerCompletionItemProvider("typescript", {
        triggerCharacters: [".", '"', "'", "`", "@", "#"],
        async provideCompletionItems(model, position, { triggerCharacter }) {
            const [text, offset] = [model.getValue(), model.getOffsetAt(position)];
            const entries = await ask(text, "list", offset, triggerCharacter);
            const wordStart = position.with(undefined, model.getWordUntilPosition(position).startColumn);
            const toItem = (entry: ts.CompletionEntry): Item => {
                const span = entry.replacementSpan;
                const range = span ? toRange(model, span) : Range.fromPositions(wordStart, position);
                const insertText = entry.insertText ?? entry.name;
                // `tins.‸` becomes `tins["dark red"]`, and Monaco filters by all that the range covers.
                const dot = span && entry.insertText && /^\??\.\s*/.exec(text.slice(span.start, offset))?.[0];
                return {
                    label: { label: entry.name, ...entry.labelDetails },
                    kind: kinds[entry.kind] ?? Kind.Variable,
                    tags: entry.kindModifiers?.includes("deprecated") ? [CompletionItemTag.Deprecated] : [],
                    sortText: entry.sortText,
                    filterText: dot ? dot + entry.name : entry.filterText,
                    insertText,
                    range,
                    getDetails: () => ask(text, "details", offset, entry),
                };
            };
            return { suggestions: entries?.map(toItem) ?? [] };
        },
        async resolveCompletionItem(item: Item) {
            const details = await item.getDetails();
            return details ? { ...item, detail: toText(details.displayParts), documentation: toDocs(details) } : item;
        },
    });
}
