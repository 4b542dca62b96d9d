// The language service's own answers, as data that can be posted to the page. Offsets are those of the editor's text.
import ts from "typescript";
import { type Comparison, compareLists } from "./comparison.ts";
import { type DocumentFile, findFileAt } from "./document.ts";
import { findProblems, type Findings } from "./problems.ts";
import { isInProgram, preferences, type Project } from "./service.ts";
import { makeTestCase } from "./testCase.ts";

export interface Fix {
    readonly description: string;
    readonly changes: readonly ts.TextChange[];
}

export type TypoFix = ts.TextChange;

const typoCode = 492209;
const mostTypoFixes = 3;

export interface Answers {
    references: (position: number) => ts.TextSpan[] | undefined;
    /** What would be renamed, or why it cannot be. */
    renameStart: (position: number) => ts.TextSpan | string | undefined;
    rename: (position: number, name: string) => ts.TextChange[] | undefined;
    typoFixes: () => TypoFix[];
    list: (position: number, trigger: string | undefined) => ts.CompletionEntry[] | undefined;
    details: (position: number, entry: ts.CompletionEntry) => ts.CompletionEntryDetails | undefined;
    hover: (position: number) => ts.QuickInfo | undefined;
    signatureHelp: (position: number) => ts.SignatureHelpItems | undefined;
    problems: () => Findings;
    fixes: (start: number, end: number, code: number) => readonly Fix[] | undefined;
    compare: (position: number) => Comparison | undefined;
    testCase: (position: number) => string;
}

export function createAnswers(project: Project): Answers {
    const { document } = project;
    const { service } = project.fork;
    const format = ts.getDefaultFormatCodeSettings("\n");
    const at = <T>(position: number, ask: (file: DocumentFile, offset: number) => T): T | undefined => {
        const file = findFileAt(document, position);
        return file && isInProgram(project.fork, file.name) ? ask(file, position - file.start) : undefined;
    };
    const toFix = ({ description, changes }: ts.CodeFixAction): Fix | [] => {
        if (!changes.every(({ fileName }) => document.files.has(fileName))) return [];
        const edits = changes.flatMap(({ fileName, textChanges }) =>
            textChanges.map(({ span, newText }) => ({ span: shift(document.files.get(fileName)!, span), newText })),
        );
        return { description, changes: edits };
    };
    const toSpan = ({ fileName, textSpan }: ts.DocumentSpan): ts.TextSpan[] =>
        document.files.has(fileName) ? [shift(document.files.get(fileName)!, textSpan)] : [];
    const answers: Answers = {
        references: position =>
            at(position, (file, offset) => service.getReferencesAtPosition(file.name, offset)?.flatMap(toSpan)),
        renameStart: position =>
            at(position, (file, offset) => {
                const info = service.getRenameInfo(file.name, offset, { allowRenameOfImportPath: false });
                return info.canRename ? shift(file, info.triggerSpan) : info.localizedErrorMessage;
            }),
        rename: (position, name) =>
            at(position, (file, offset) =>
                service
                    .findRenameLocations(file.name, offset, false, false, { providePrefixAndSuffixTextForRename: true })
                    ?.flatMap(({ prefixText = "", suffixText = "", ...place }) =>
                        toSpan(place).map(span => ({ span, newText: prefixText + name + suffixText })),
                    ),
            ),
        typoFixes: () =>
            findProblems(project)
                .problems.filter(({ code }) => code === typoCode)
                .slice(0, mostTypoFixes)
                .flatMap(({ start, length }) => answers.fixes(start, start + length, typoCode)?.[0]?.changes ?? []),
        list: (position, trigger) =>
            at(position, (file, offset) => {
                const triggerCharacter = trigger as ts.CompletionsTriggerCharacter | undefined;
                const list = service.getCompletionsAtPosition(file.name, offset, { ...preferences, triggerCharacter });
                return list?.entries.map(entry => {
                    const span = entry.replacementSpan ?? list.optionalReplacementSpan;
                    return { ...entry, replacementSpan: span && shift(file, span) };
                });
            }),
        details: (position, { name, source, data }) =>
            at(position, (file, offset) =>
                service.getCompletionEntryDetails(file.name, offset, name, format, source, preferences, data),
            ),
        hover: position =>
            at(position, (file, offset) => {
                const info = service.getQuickInfoAtPosition(file.name, offset);
                return info && { ...info, textSpan: shift(file, info.textSpan) };
            }),
        signatureHelp: position => at(position, (file, offset) => service.getSignatureHelpItems(file.name, offset, {})),
        problems: () => findProblems(project),
        fixes: (start, end, code) =>
            at(start, (file, offset) =>
                service
                    .getCodeFixesAtPosition(file.name, offset, end - file.start, [code], format, preferences)
                    .flatMap(toFix),
            ),
        compare: position => at(position, (file, offset) => compareLists(project, file.name, offset)),
        testCase: position => makeTestCase(project, position),
    };
    return answers;
}

function shift(file: DocumentFile, { start, length }: ts.TextSpan): ts.TextSpan {
    return { start: file.start + start, length };
}
