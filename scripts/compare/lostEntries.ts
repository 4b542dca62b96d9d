import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";

const preferences: ts.UserPreferences = { includeCompletionsWithInsertText: true };

/** Inside each string literal, and after the dot of each member access. */
export function getPositionsToAsk(file: ts.SourceFile): number[] {
    return [
        ...findAll(file, ts.isStringLiteralLike).map(literal => literal.getStart(file) + 1),
        ...findAll(file, ts.isPropertyAccessExpression).map(access => access.name.getStart(file)),
    ];
}

export function getEntryNames(service: ts.LanguageService, fileName: string, position: number): string[] {
    return service.getCompletionsAtPosition(fileName, position, preferences)?.entries.map(({ name }) => name) ?? [];
}

export function getLostNames(stock: readonly string[], fork: readonly string[]): string[] {
    const kept = new Set(fork);
    return stock.filter(name => !kept.has(name));
}
