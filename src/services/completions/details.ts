import ts from "typescript";
import { getLiteralDocs, isDeprecated } from "../literalDocs.ts";
import { type Observation, observe } from "./observation.ts";
import { getSuggestions } from "./producers.ts";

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

export function describeSuggestions(stock: GetDetails): GetDetails {
    return (program, log, file, position, entryId, host, formatContext, preferences, cancellationToken) => {
        const ask = (observation: Observation, id: EntryId): ts.CompletionEntryDetails | undefined =>
            observe(observation, () =>
                stock(program, log, file, position, id, host, formatContext, preferences, cancellationToken),
            );
        const request = { host, program, file, position, preferences, cancellationToken };
        const observation = { request };
        const stockDetails = ask(observation, entryId);
        const suggestion = getSuggestions(observation)?.list.find(
            ({ entry }) => entry.name === entryId.name && (!entryId.source || entry.source === entryId.source),
        );
        if (!suggestion) return stockDetails;

        const { entry, literal } = suggestion;
        const partKind = literal.type.isStringLiteral()
            ? ts.SymbolDisplayPartKind.stringLiteral
            : ts.SymbolDisplayPartKind.numericLiteral;
        return {
            kind: entry.kind,
            displayParts: [ts.displayPart(entry.name, partKind)],
            ...suggestion.describe?.(({ name, source }, dataToUse) => ask({ request, dataToUse }, { name, source })),
            ...getLiteralDocs(literal),
            name: entry.name,
            kindModifiers: isDeprecated(literal) ? ts.ScriptElementKindModifier.deprecatedModifier : "",
        };
    };
}
