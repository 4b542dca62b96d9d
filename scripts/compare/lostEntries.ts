import type ts from "typescript";

const preferences: ts.UserPreferences = { includeCompletionsWithInsertText: true };

export function getEntryNames(service: ts.LanguageService, fileName: string, position: number): string[] {
    return service.getCompletionsAtPosition(fileName, position, preferences)?.entries.map(({ name }) => name) ?? [];
}

export function getLostNames(stock: readonly string[], fork: readonly string[]): string[] {
    const kept = new Set(fork);
    return stock.filter(name => !kept.has(name));
}
