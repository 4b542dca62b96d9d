import { preferences, type Project, type Side } from "./service.ts";

/** The names in official TypeScript's list, and those that only the fork has, in the order that an editor shows. */
export interface Comparison {
    readonly official: readonly string[];
    readonly added: readonly string[];
}

export function compareLists({ fork, stock }: Project, fileName: string, position: number): Comparison {
    const official = getNames(stock, fileName, position);
    const known = new Set(official);
    return { official, added: getNames(fork, fileName, position).filter(name => !known.has(name)) };
}

export function getNames({ service }: Side, fileName: string, position: number): string[] {
    const entries = service.getCompletionsAtPosition(fileName, position, preferences)?.entries ?? [];
    return [...entries].sort((first, second) => first.sortText.localeCompare(second.sortText)).map(({ name }) => name);
}
