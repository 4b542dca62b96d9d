import type ts from "typescript";
import { fileName, preferences } from "./service.ts";

/** The names in official TypeScript's list, and those that only the fork has, in the order that an editor shows. */
export interface Comparison {
    readonly official: readonly string[];
    readonly added: readonly string[];
}

export function compareLists(fork: ts.LanguageService, stock: ts.LanguageService, position: number): Comparison {
    const official = getNames(stock, position);
    const known = new Set(official);
    return { official, added: getNames(fork, position).filter(name => !known.has(name)) };
}

function getNames(service: ts.LanguageService, position: number): string[] {
    const entries = service.getCompletionsAtPosition(fileName, position, preferences)?.entries ?? [];
    return [...entries].sort((first, second) => first.sortText.localeCompare(second.sortText)).map(({ name }) => name);
}
