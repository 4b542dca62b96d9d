import ts from "typescript";
import { isDeprecated } from "../literalDocs.ts";
import { type Observation, observe } from "./observation.ts";
import { getSuggestions } from "./producers.ts";
import type { Suggestion, Suggestions } from "./suggestion.ts";

export type GetCompletions = (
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

export function addSuggestionsToList(stock: GetCompletions): GetCompletions {
    return (...args) => {
        const [host, program, , file, position, preferences, , , cancellationToken] = args;
        const observation: Observation = { request: { host, program, file, position, preferences, cancellationToken } };
        const list = observe(observation, () => stock(...args));
        const suggestions = getSuggestions(observation);
        return suggestions ? render(list, suggestions, observation) : list;
    };
}

/** Changes stock's list in place, because upstream keeps an incomplete list to answer the next keystroke from. */
function render(
    stockList: ts.CompletionInfo | undefined,
    { list: suggestions, recommended }: Suggestions,
    { request, literal }: Observation,
): ts.CompletionInfo | undefined {
    const enumEntry =
        recommended === undefined
            ? undefined
            : stockList?.entries.find(entry => entry.name === recommended && !entry.source);
    if (enumEntry) enumEntry.isRecommended = true;
    if (!suggestions.length) return stockList;

    const list = stockList ?? {
        isGlobalCompletion: false,
        isMemberCompletion: suggestions[0].entry.kind !== ts.ScriptElementKind.string,
        isNewIdentifierLocation: true,
        optionalReplacementSpan: literal && ts.createTextSpanFromStringLiteralLikeContent(literal, request.position),
        entries: [],
    };
    const entries = suggestions.map((suggestion, index) => rank(suggestion, index, request.preferences));
    const sources = new Map(entries.map(({ name, source }) => [name, source]));
    const others = list.entries.filter(
        ({ name, source }) => !sources.has(name) || (source !== undefined && source !== sources.get(name)),
    );
    list.entries = [
        ...entries.filter(entry => !entry.kindModifiers),
        ...others,
        ...entries.filter(entry => entry.kindModifiers),
    ];
    list.isNewIdentifierLocation = true;
    list.defaultCommitCharacters = [];
    return list;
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
