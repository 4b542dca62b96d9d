// Whether all that stock answers to a request is in the fork's answer.
import { isDeepStrictEqual } from "node:util";
import type ts from "typescript";
import { stripAliases } from "./aliasNames.ts";

const preferences: ts.UserPreferences = { includeCompletionsWithInsertText: true };

export interface Request<Answer = unknown> {
    ask(service: ts.LanguageService, fileName: string, position: number): Answer;
    /** The fork's answer, less what the fork may add to this one of stock's. */
    strip(fork: Answer, stock: Answer): unknown;
}

type Parts = readonly ts.SymbolDisplayPart[] | undefined;

function stripParts(fork: Parts, stock: Parts): Parts {
    const kept = fork?.slice(0, stock?.length ?? 0);
    return kept?.length ? kept : stock?.length ? [] : stock;
}

/** The fork reads a `@suggest` comment in the middle of a line, where stock sees no comment. */
function stripTags<Tags extends ts.JSDocTagInfo[] | undefined>(fork: Tags, stock: Tags): Tags {
    return !stock?.length && fork?.every(({ name }) => name === "suggest") ? stock : fork;
}

const list: Request<ts.CompletionInfo | undefined> = {
    ask(service, fileName, position) {
        const info = service.getCompletionsAtPosition(fileName, position, preferences);
        // The fork knows one more tag in any doc comment.
        const isTagName = ({ name, kind }: ts.CompletionEntry): boolean =>
            /^@?suggest$/.test(name) && `${kind}` === "keyword";
        return info && { ...info, entries: info.entries.filter(entry => !isTagName(entry)) };
    },
    strip(fork, stock) {
        if (!fork || !stock) return stock && fork;
        const getId = ({ name, source }: ts.CompletionEntry): string => `${name} ${source}`;
        const ranked = new Map(fork.entries.filter(isSuggestion).map(entry => [getId(entry), entry]));
        const others = fork.entries.filter(entry => !isSuggestion(entry));
        const entries = stock.entries.map(entry => {
            const ours = ranked.get(getId(entry));
            ranked.delete(getId(entry));
            if (!ours) return { ...others.shift(), isRecommended: entry.isRecommended };
            const { sortText, commitCharacters, labelDetails, replacementSpan: whole } = entry;
            // Ours may replace one word of the string.
            const { start = -1, length = 0 } = ours.replacementSpan ?? {};
            const isWithin = whole && whole.start <= start && start + length <= whole.start + whole.length;
            return {
                ...ours,
                replacementSpan: isWithin ? whole : ours.replacementSpan,
                sortText,
                commitCharacters,
                labelDetails,
                kindModifiers: entry.kindModifiers && ours.kindModifiers,
            };
        });
        const { isNewIdentifierLocation, defaultCommitCharacters } = fork.entries.some(isSuggestion) ? stock : fork;
        return { ...fork, isNewIdentifierLocation, defaultCommitCharacters, entries: [...entries, ...others] };
    },
};

export function isSuggestion({ sortText }: ts.CompletionEntry): boolean {
    return /^\w\w-\d{6}$/.test(sortText);
}

const hover: Request<ts.QuickInfo | undefined> = {
    ask: (service, fileName, position) => service.getQuickInfoAtPosition(fileName, position),
    strip: (fork, stock) =>
        stock &&
        fork && {
            ...fork,
            displayParts: stripAliases(fork.displayParts, stock.displayParts),
            documentation: stripParts(fork.documentation, stock.documentation),
            tags: stripTags(fork.tags, stock.tags),
        },
};

const signatureHelp: Request<ts.SignatureHelpItems | undefined> = {
    ask: (service, fileName, position) => service.getSignatureHelpItems(fileName, position, {}),
    strip(fork, stock) {
        const items = fork?.items.map((item, row) => ({
            ...item,
            prefixDisplayParts: stripAliases(item.prefixDisplayParts, stock?.items[row]?.prefixDisplayParts),
            suffixDisplayParts: stripAliases(item.suffixDisplayParts, stock?.items[row]?.suffixDisplayParts),
            tags: stripTags(item.tags, stock?.items[row]?.tags),
            parameters: item.parameters.map((parameter, index) => ({
                ...parameter,
                displayParts: stripAliases(parameter.displayParts, stock?.items[row]?.parameters[index]?.displayParts),
                documentation: stripParts(parameter.documentation, stock?.items[row]?.parameters[index]?.documentation),
            })),
        }));
        return fork && { ...fork, items };
    },
};

const hints: Request<string[]> = {
    ask: (service, fileName) => service.getSuggestionDiagnostics(fileName).map(({ start, code }) => `${start} ${code}`),
    strip: (fork, stock) => fork.slice(0, stock.length),
};

export const requests: Record<string, Request> = { list, hover, "signature help": signatureHelp, hints };

export interface Comparison {
    /** Whether the fork's answer has all of stock's. */
    readonly keepsStock: boolean;
    readonly isEqual: boolean;
}

export function compareAnswers(request: Request, stock: unknown, fork: unknown): Comparison {
    const expected = normalize(stock);
    return {
        keepsStock: isDeepStrictEqual(normalize(request.strip(fork, stock)), expected),
        isEqual: isDeepStrictEqual(normalize(fork), expected),
    };
}

/** As a client gets it. Each compiler has its own copy of the default library. */
function normalize(answer: unknown): unknown {
    return JSON.parse(JSON.stringify(answer ?? null).replace(/"[^"]*\/lib\/(lib\.[\w.]*d\.ts)"/g, '"$1"'));
}
