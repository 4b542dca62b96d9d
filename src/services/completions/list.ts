import ts from "typescript";
import { extendAnswer } from "../pipeline/answer.ts";
import { isDeprecated } from "../literalDocs.ts";
import type { Host } from "../pipeline/request.ts";
import { listLimits } from "../pipeline/sides.ts";
import { extendListInTag, getTagAt } from "../suggestTag/tagCompletions.ts";
import { getProviders, withSuggestions } from "./providers.ts";
import type { ListAdditions } from "../pipeline/additions.ts";
import { mergeList } from "./merge.ts";
import type { Suggestion } from "./suggestion.ts";
import { runCaptured } from "./capture.ts";

type GetCompletions = (
    host: ts.LanguageServiceHost,
    program: ts.Program,
    log: unknown,
    file: ts.SourceFile,
    position: number,
    preferences: ts.UserPreferences,
    triggerCharacter: string | undefined,
    triggerKind: unknown,
    cancellationToken: ts.CancellationToken,
    ...rest: unknown[]
) => ts.CompletionInfo | undefined;

/** Upstream keeps an incomplete list, and answers the next keystroke with it without a look at the position. */
const additionsOfKeptLists = new WeakMap<ts.CompletionInfo, ListAdditions>();

export function extendList(stock: GetCompletions): GetCompletions {
    return (host, program, log, file, position, preferences, character, kind, cancellationToken, ...rest) => {
        const request = { host, program, file, position, preferences, cancellationToken };
        const listAt = (at: number): ts.CompletionInfo | undefined =>
            stock(host, program, log, file, at, preferences, character, kind, cancellationToken, ...rest);
        const tag = getTagAt(file, position);
        if (tag) return extendListInTag(request, tag, listAt);

        const [list, capture] = runCaptured(program.getTypeChecker(), () => listAt(position));
        const kept = list && additionsOfKeptLists.get(list);
        return extendAnswer(request, list, {
            kind: "list",
            limits: listLimits,
            plan: () => (kept ? [] : getProviders(request, capture)),
            add(providers, sides) {
                const additions =
                    kept ??
                    withSuggestions(providers, sides, ({ list: suggestions, recommended }): ListAdditions => ({
                        entries: suggestions.map((suggestion, index) => rank(suggestion, index, preferences)),
                        recommended,
                        span:
                            capture.literal && ts.createTextSpanFromStringLiteralLikeContent(capture.literal, position),
                    }));
                if (additions && list?.isIncomplete) additionsOfKeptLists.set(list, additions);
                return additions;
            },
            merge: mergeList,
        });
    };
}

/** Inside a tag, the names in scope are ours to list. */
export function skipNamesIfAsked(
    stock: () => ts.Symbol[],
    host: Host,
    file: ts.SourceFile,
    position: number,
): typeof stock {
    return host.openUnions?.skipsStockNames && !getTagAt(file, position) ? () => [] : stock;
}

function rank({ entry, literal }: Suggestion, index: number, preferences: ts.UserPreferences): ts.CompletionEntry {
    const deprecated = isDeprecated(literal);
    return {
        ...entry,
        kindModifiers: deprecated ? ts.ScriptElementKindModifier.deprecatedModifier : "",
        // Upstream's ranks run from "10" to "z18". These come before and after them, whether compared as text or as numbers.
        sortText: `${deprecated ? "zz" : "00"}-${`${index}`.padStart(6, "0")}`,
        labelDetails: preferences.useLabelDetailsInCompletionEntries ? { description: "suggestion" } : undefined,
        commitCharacters: [],
    };
}
