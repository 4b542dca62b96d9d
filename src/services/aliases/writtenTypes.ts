// The requests that write a type into the user's code. They write the alias of an open union, with its import.
import ts from "typescript";
import { listLimits } from "../pipeline/sides.ts";
import { withAliases } from "./askAgain.ts";

type Service = ts.LanguageService;

function getNewText(changes: readonly ts.FileTextChanges[]): string {
    return changes.flatMap(({ textChanges }) => textChanges.map(({ newText }) => newText)).join("\n");
}

/** The fixes that make up a value. The last two are the name and the id of the one that initializes a property. */
const inventingFixes =
    /^(fixMissingProperties|fixMissingAttributes|strictClassInitialization|addMissingPropertyInitializer)$/;

export const nameInFixes = withAliases<Parameters<Service["getCodeFixesAtPosition"]>, readonly ts.CodeFixAction[]>({
    limits: listLimits,
    getTexts: fixes => fixes.map(({ changes }) => getNewText(changes)),
    mayInventValue: fixes => fixes.some(({ fixName }) => inventingFixes.test(fixName)),
    merge(stock, named, isNamed) {
        const unmatched = [...named];
        const merged = stock.map(fix => {
            const index = unmatched.findIndex(({ fixName }) => fixName === fix.fixName);
            const [other] = index < 0 ? [] : unmatched.splice(index, 1);
            return other && isNamed(getNewText(other.changes)) ? other : fix;
        });
        return [...merged, ...unmatched.filter(({ changes }) => isNamed(getNewText(changes)))];
    },
});

export const nameInCombinedFix = withAliases<Parameters<Service["getCombinedCodeFix"]>, ts.CombinedCodeActions>({
    limits: listLimits,
    getTexts: ({ changes }) => [getNewText(changes)],
    mayInventValue: (_, [, fixId]) => inventingFixes.test(fixId as string),
    merge: (stock, named, isNamed) => (isNamed(getNewText(named.changes)) ? named : stock),
});

export const nameInRefactoring = withAliases<Parameters<Service["getEditsForRefactor"]>, ts.RefactorEditInfo>({
    limits: listLimits,
    getTexts: ({ edits }) => [getNewText(edits)],
    merge: (stock, named, isNamed) => (isNamed(getNewText(named.edits)) ? named : stock),
});

/** A snippet writes a whole member of a class or a method of an object. */
export const nameInSnippets = withAliases<Parameters<Service["getCompletionsAtPosition"]>, ts.CompletionInfo>({
    limits: listLimits,
    getTexts: ({ entries, isMemberCompletion }) =>
        isMemberCompletion ? entries.filter(isSnippet).map(({ insertText }) => insertText) : [],
    getArguments: (_, [fileName, position, options, format]) => [
        fileName,
        position,
        { ...options, includeCompletionsForModuleExports: false, allowIncompleteCompletions: false },
        format,
    ],
    merge(stock, named, isNamed) {
        const snippets = new Map(named.entries.filter(isSnippet).map(entry => [entry.name, entry]));
        const entries = stock.entries.map(entry => {
            const other = isSnippet(entry) ? snippets.get(entry.name) : undefined;
            return other && isNamed(other.insertText) ? other : entry;
        });
        return { ...stock, entries };
    },
});

/** `size: number;` or `paint(color: string) {}`, and not `["a-b"]` or `size={$1}`. */
function isSnippet({ insertText }: ts.CompletionEntry): boolean {
    return !!insertText?.includes(": ");
}
