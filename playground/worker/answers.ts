// The language service's own answers, as data that can be posted to the page.
import ts from "typescript";
import { type Comparison, compareLists } from "./comparison.ts";
import { fileName, preferences, type Source } from "./service.ts";
import { makeTestCase } from "./testCase.ts";

export interface Problem extends ts.TextSpan {
    readonly code: number;
    readonly message: string;
    readonly kind: "error" | "hint" | "deprecated" | "unused";
}

export interface Answers {
    list: (position: number, trigger: string | undefined) => ts.CompletionInfo | undefined;
    details: (position: number, entry: ts.CompletionEntry) => ts.CompletionEntryDetails | undefined;
    hover: (position: number) => ts.QuickInfo | undefined;
    signatureHelp: (position: number) => ts.SignatureHelpItems | undefined;
    problems: () => Problem[];
    fixes: (start: number, end: number, code: number) => readonly ts.CodeFixAction[];
    compare: (position: number) => Comparison;
    testCase: (position: number) => string;
}

export function createAnswers(source: Source, fork: ts.LanguageService, stock: ts.LanguageService): Answers {
    const format = ts.getDefaultFormatCodeSettings("\n");
    return {
        list: (position, trigger) =>
            fork.getCompletionsAtPosition(fileName, position, {
                ...preferences,
                triggerCharacter: trigger as ts.CompletionsTriggerCharacter | undefined,
            }),
        details: (position, { name, source, data }) =>
            fork.getCompletionEntryDetails(fileName, position, name, format, source, preferences, data),
        hover: position => fork.getQuickInfoAtPosition(fileName, position),
        signatureHelp: position => fork.getSignatureHelpItems(fileName, position, {}),
        problems: () =>
            [
                ...fork.getSyntacticDiagnostics(fileName),
                ...fork.getSemanticDiagnostics(fileName),
                ...fork.getSuggestionDiagnostics(fileName),
            ].map(toProblem),
        fixes: (start, end, code) => fork.getCodeFixesAtPosition(fileName, start, end, [code], format, preferences),
        compare: position => compareLists(fork, stock, position),
        testCase: position => makeTestCase(source, fork, stock, position),
    };
}

function toProblem(diagnostic: ts.Diagnostic): Problem {
    const { start = 0, length = 0, code, messageText } = diagnostic;
    return {
        start,
        length,
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        kind: getKind(diagnostic),
    };
}

function getKind({ category, reportsDeprecated, reportsUnnecessary }: ts.Diagnostic): Problem["kind"] {
    if (category === ts.DiagnosticCategory.Error) return "error";
    if (reportsDeprecated) return "deprecated";
    return reportsUnnecessary ? "unused" : "hint";
}
