import ts from "typescript";
import { extendAnswer } from "../pipeline/answer.ts";
import { getLiteralDocs, isDeprecated } from "../literalDocs.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import { allCasesSource, closeSwitch, findOpenSwitch } from "./allCases.ts";
import { listLimits, withChecker } from "../pipeline/sides.ts";
import type { GetStockDetails, Suggestion } from "./suggestion.ts";
import { runCaptured } from "./capture.ts";
import { getContexts, suggest } from "./context.ts";

type Details = ts.CompletionEntryDetails;

interface EntryId {
    readonly name: string;
    readonly source?: string;
    readonly data?: unknown;
}

type GetDetails = (
    program: ts.Program,
    log: unknown,
    file: ts.SourceFile,
    position: number,
    entryId: EntryId,
    host: ts.LanguageServiceHost,
    formatContext: unknown,
    preferences: ts.UserPreferences,
    cancellationToken: ts.CancellationToken,
) => ts.CompletionEntryDetails | undefined;

export function extendDetails(stock: GetDetails): GetDetails {
    return (program, log, file, position, entryId, host, formatContext, preferences, cancellationToken) => {
        const request = { host, program, file, position, preferences, cancellationToken };
        const ask = (asked: ts.Program, id: EntryId, at = position): Details | undefined =>
            stock(asked, log, file, at, id, host, formatContext, preferences, cancellationToken);
        const [details, capture] = runCaptured(program.getTypeChecker(), () => ask(program, entryId));
        const isAsked = ({ entry }: Suggestion): boolean =>
            entry.name === entryId.name && (!entryId.source || entry.source === entryId.source);
        if (entryId.source === allCasesSource) {
            return extendAnswer(request, details, {
                kind: "details",
                limits: listLimits,
                plan: () => findOpenSwitch(request, capture, ts.findPrecedingToken(position, file)),
                add: (block, sides) =>
                    withSideCheckers(sides, checkers => {
                        const closed = closeSwitch(checkers, program, block);
                        // Upstream finds the imports only just after the opening brace.
                        return closed && ask(closed, entryId, block.clauses.pos);
                    }),
                merge: (_, ours) => ours,
            });
        }
        return extendAnswer(request, details, {
            kind: "details",
            limits: listLimits,
            plan() {
                const contexts = getContexts(request, capture);
                return contexts.length ? contexts : undefined;
            },
            add: (contexts, sides) =>
                withSideCheckers(sides, checkers => {
                    const { origin } = checkers;
                    const suggestion = suggest(checkers, request, contexts)?.list.find(isAsked);
                    const getStockDetails: GetStockDetails = ({ name, source }, data) =>
                        runCaptured(
                            origin.scope.checker,
                            () => ask(withChecker(program, origin), { name, source }),
                            data,
                        )[0];
                    return suggestion && toDetails(suggestion, getStockDetails);
                }),
            merge: mergeDetails,
        });
    };
}

function toDetails(suggestion: Suggestion, getStockDetails: GetStockDetails): Details {
    const { entry, literal } = suggestion;
    const partKind = literal.type.isStringLiteral()
        ? ts.SymbolDisplayPartKind.stringLiteral
        : ts.SymbolDisplayPartKind.numericLiteral;
    return {
        kind: entry.kind,
        displayParts: [ts.displayPart(entry.name, partKind)],
        ...suggestion.describe?.(getStockDetails),
        ...getLiteralDocs(literal),
        name: entry.name,
        kindModifiers: isDeprecated(literal) ? ts.ScriptElementKindModifier.deprecatedModifier : "",
    };
}

function mergeDetails(stock: Details | undefined, ours: Details): Details {
    if (!stock) return ours;
    return {
        ...stock,
        kindModifiers: stock.kindModifiers || ours.kindModifiers,
        documentation: [...(stock.documentation ?? []), ...(ours.documentation ?? [])],
        tags: [...(stock.tags ?? []), ...(ours.tags ?? [])],
        codeActions: stock.codeActions ?? ours.codeActions,
    };
}
