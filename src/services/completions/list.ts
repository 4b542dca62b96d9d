import ts from "typescript";
import { getSuggestTags } from "../../compiler/suggest/tags.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { getLabel, isDeprecated } from "../literalDocs.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import { listLimits } from "../pipeline/sides.ts";
import { findOpenSwitch, getAllCasesEntry } from "./allCases.ts";
import { extendListInTag, getTagAt } from "../suggestTag/tagCompletions.ts";
import type { ListAdditions } from "../pipeline/additions.ts";
import { mergeList } from "./merge.ts";
import type { Suggestion, Suggestions } from "./suggestion.ts";
import { runCaptured } from "./capture.ts";
import { getApart } from "../pipeline/apart.ts";
import { getContexts, suggest } from "./context.ts";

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
    formatContext: ts.FormatContext | undefined,
    ...rest: unknown[]
) => ts.CompletionInfo | undefined;

/** Upstream keeps an incomplete list, and answers the next keystroke with it without a look at the position. */
const additionsOfKeptLists = new WeakMap<ts.CompletionInfo, ListAdditions>();

export function extendList(stock: GetCompletions): GetCompletions {
    return (host, program, log, file, position, preferences, character, kind, cancellationToken, format, ...rest) => {
        const request = { host, program, file, position, preferences, cancellationToken };
        const listAt = (at: number): ts.CompletionInfo | undefined =>
            stock(host, program, log, file, at, preferences, character, kind, cancellationToken, format, ...rest);
        const tag = getTagAt(file, position);
        if (tag) return extendListInTag(request, tag, listAt);

        const [list, capture] = runCaptured(program.getTypeChecker(), () => listAt(position));
        const kept = list && additionsOfKeptLists.get(list);
        return extendAnswer(request, list, {
            kind: "list",
            limits: listLimits,
            plan() {
                const contexts = getContexts(request, capture);
                const block = findOpenSwitch(request, capture, capture.data?.contextToken);
                return kept || contexts.length || block ? { contexts, block } : undefined;
            },
            add({ contexts, block }, sides) {
                if (kept) return kept;
                const suggestions = withSideCheckers(sides, checkers => suggest(checkers, request, contexts));
                const found = suggestions && toEntries(suggestions, preferences);
                const allCases =
                    block && withSideCheckers(sides, checkers => getAllCasesEntry(checkers, request, block, format));
                const span =
                    capture.literal && ts.createTextSpanFromStringLiteralLikeContent(capture.literal, position);
                const additions = found || allCases ? { entries: [], ...found, allCases, span } : undefined;
                if (additions && list?.isIncomplete) additionsOfKeptLists.set(list, additions);
                return additions;
            },
            merge: mergeList,
        });
    };
}

/** Inside a tag, the names in scope are ours to list. */
export function skipNamesIfAsked(stock: () => ts.Symbol[], file: ts.SourceFile, position: number): typeof stock {
    const isInTag = (): boolean =>
        getSuggestTags(file).some(({ parent }) => parent.pos <= position && position < parent.end);
    return getApart()?.skipsStockNames && !isInTag() ? () => [] : stock;
}

/** More values than this would push the user's own variables out of sight. */
const mostBeforeVariables = 8;

function toEntries(
    { list, recommended, standsAmongVariables, isLaterWord }: Suggestions,
    preferences: ts.UserPreferences,
): ListAdditions {
    // Upstream's ranks run from "10" to "z18". It gives "11" to the user's variables, and "15" to globals and keywords.
    const group = standsAmongVariables && list.length > mostBeforeVariables ? "14" : "00";
    return {
        entries: list.map((suggestion, index) => rank(suggestion, group, index, preferences)),
        recommended,
        isLaterWord,
    };
}

function rank(
    { entry, literal }: Suggestion,
    group: string,
    index: number,
    preferences: ts.UserPreferences,
): ts.CompletionEntry {
    const deprecated = isDeprecated(literal);
    const label = getLabel(literal);
    return {
        ...entry,
        kindModifiers: deprecated ? ts.ScriptElementKindModifier.deprecatedModifier : "",
        // The order is the same whether an editor compares these as text or as numbers.
        sortText: `${deprecated ? "zz" : group}-${`${index}`.padStart(6, "0")}`,
        labelDetails: preferences.useLabelDetailsInCompletionEntries
            ? { ...(label && { detail: ` ${label}` }), description: "suggestion" }
            : undefined,
        commitCharacters: [],
    };
}
