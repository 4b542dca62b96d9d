import ts from "typescript";
import type { ListAdditions } from "../pipeline/additions.ts";

/** Adds our entries. For a duplicate, it keeps TypeScript's entry but uses our `sortText`. */
export function mergeList(
    stock: ts.CompletionInfo | undefined,
    { entries, allCases, recommended, span }: ListAdditions,
): ts.CompletionInfo | undefined {
    const ours = new Map(entries.map(entry => [entry.name, entry]));
    const shared = new Set<string>();
    const others: ts.CompletionEntry[] = [];
    for (const entry of stock?.entries ?? []) {
        const same = shared.has(entry.name) ? undefined : ours.get(entry.name);
        if (same && isSameEntry(entry, same)) {
            ours.set(entry.name, takeRank(entry, same));
            shared.add(entry.name);
        } else {
            others.push(entry.name === recommended && !entry.source ? { ...entry, isRecommended: true } : entry);
        }
    }
    if (allCases) others.push(allCases);
    if (!entries.length) return stock && { ...stock, entries: others };

    const list = stock ?? {
        isGlobalCompletion: false,
        isMemberCompletion: entries[0].kind !== ts.ScriptElementKind.string,
        optionalReplacementSpan: span,
    };
    const ranked = [...ours.values()];
    const isLast = ({ sortText }: ts.CompletionEntry): boolean => !sortText.startsWith("00");
    return {
        ...list,
        entries: [...ranked.filter(entry => !isLast(entry)), ...others, ...ranked.filter(isLast)],
        isNewIdentifierLocation: true,
        defaultCommitCharacters: [],
    };
}

/** An entry of stock's with the same name may be an import. */
export function isSameEntry(stock: ts.CompletionEntry, ours: ts.CompletionEntry): boolean {
    return stock.name === ours.name && (stock.source === undefined || stock.source === ours.source);
}

function takeRank(stock: ts.CompletionEntry, ours: ts.CompletionEntry): ts.CompletionEntry {
    return {
        ...stock,
        kindModifiers: stock.kindModifiers || ours.kindModifiers,
        sortText: ours.sortText,
        labelDetails: stock.labelDetails ?? ours.labelDetails,
        commitCharacters: ours.commitCharacters,
        ...(ours.kind === ts.ScriptElementKind.string &&
            ours.replacementSpan && { replacementSpan: ours.replacementSpan }),
        ...(ours.source && { source: ours.source, hasAction: ours.hasAction }),
    };
}
