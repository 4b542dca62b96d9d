// Tries a rename on the program with its unions closed. There, a use that is left behind is an error, as in
// `const usual = "red"; paint(usual)`.
import ts from "typescript";
import { declaresForOtherFiles, getImportedFileNames } from "../../compiler/checkers/changedFiles.ts";
import { addToGroup } from "../../compiler/groups.ts";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import type { Site } from "../pipeline/renamePlan.ts";
import { getFilesToSearch } from "../references/search.ts";
import { applyChanges, getOldPosition } from "../textChanges.ts";
import { toTextChange } from "./sites.ts";

/** The first place that has an error after the rename, on a line that had fewer before. */
export function findNewError(
    program: ts.Program,
    sites: readonly Site[],
    token: ts.CancellationToken,
): ts.DocumentSpan | undefined {
    const edits = new Map<ts.SourceFile, ts.TextChange[]>();
    const isNumber = sites.some(({ form }) => form.kind === "number");
    for (const site of sites) {
        const file = program.getSourceFile(site.fileName);
        // Any value that the program does not have will do. One with a dash shows whether each key can take quotes.
        const value = isNumber ? site.oldText.replace(/^-?[\d.e+-]+/, "918273645") : `${site.oldText}-renamed`;
        const change = toTextChange(site, value);
        if (!change) return site;
        if (file) addToGroup(edits, file, change);
    }
    const edited = new Map([...edits].map(([file, changes]) => [file, parseEdited(file, changes, program)]));
    const after = ts.createTypeChecker(withFiles(program, edited), "closed");
    let before: ts.TypeChecker | undefined;

    for (const file of getDependents(program, [...edits.keys()])) {
        const renamed = edited.get(file) ?? file;
        const errors = getErrors(after, renamed, token);
        const old = errors.length
            ? getErrors((before ??= ts.createTypeChecker(withFiles(program, new Map()), "closed")), file, token)
            : [];
        const count = (all: typeof errors, line: number): number => all.filter(error => error.line === line).length;
        const added = errors.find(({ line }) => count(errors, line) > count(old, line));
        if (!added) continue;
        const start = getOldPosition(edits.get(file) ?? [], added.start) ?? file.getLineStarts()[added.line];
        return { fileName: file.fileName, textSpan: { start, length: 0 } };
    }
    return undefined;
}

/** A rename moves no text to another line. */
function getErrors(
    checker: ts.TypeChecker,
    file: ts.SourceFile,
    token: ts.CancellationToken,
): { start: number; line: number }[] {
    token.throwIfCancellationRequested();
    const starts = [...file.parseDiagnostics, ...checker.getDiagnostics(file, token)].map(({ start = 0 }) => start);
    return starts
        .filter(start => !isGeneratedRepeat(file, start))
        .map(start => ({ start, line: file.getLineAndCharacterOfPosition(start).line }));
}

function parseEdited(file: ts.SourceFile, changes: readonly ts.TextChange[], program: ts.Program): ts.SourceFile {
    const { fileName, languageVersion, impliedNodeFormat, path, resolvedPath, imports } = file;
    const setExternalModuleIndicator = ts.getSetExternalModuleIndicator(program.getCompilerOptions());
    const options = { languageVersion, impliedNodeFormat, setExternalModuleIndicator };
    const edited = ts.createSourceFile(fileName, applyChanges(file.text, changes), options, true, file.scriptKind);
    const names = edited.statements.flatMap(node => (ts.isModuleDeclaration(node) ? node.name : []));
    const moduleAugmentations = names.filter(({ text }) =>
        file.moduleAugmentations.some(name => getTextOfValue(name) === text),
    );
    return Object.assign(edited, { path, resolvedPath, imports, moduleAugmentations });
}

/** The program with some files replaced. Their imports are the same, so its resolutions hold. */
function withFiles(program: ts.Program, replaced: ReadonlyMap<ts.SourceFile, ts.SourceFile>): ts.Program {
    const replace = (file: ts.SourceFile | undefined): ts.SourceFile | undefined =>
        file && (replaced.get(file) ?? file);
    const files = program.getSourceFiles().map(file => replace(file)!);
    return {
        ...program,
        getSourceFiles: () => files,
        getSourceFile: name => replace(program.getSourceFile(name)),
        getSourceFileByPath: path => replace(program.getSourceFileByPath(path)),
    };
}

/** The project's files in which an edit of these could cause an error. */
function getDependents(program: ts.Program, edited: readonly ts.SourceFile[]): readonly ts.SourceFile[] {
    const own = getFilesToSearch(program, []);
    const importers = new Map<string | undefined, ts.SourceFile[]>();
    for (const file of own) for (const name of getImportedFileNames(program, file)) addToGroup(importers, name, file);
    const dependents = new Set(edited);
    for (const { fileName } of dependents) for (const file of importers.get(fileName) ?? []) dependents.add(file);
    return [...dependents].some(declaresForOtherFiles) ? own : [...dependents];
}

/** Vue's generator writes each prop a second time, on a line under `// @ts-ignore`. That is no use of the user's. */
export function isGeneratedRepeat(file: ts.SourceFile, position: number): boolean {
    const getLine = (at: number): number => file.getLineAndCharacterOfPosition(at).line;
    return (
        file.fileName.endsWith(".vue") &&
        !!file.commentDirectives?.some(({ range }) => getLine(range.end) + 1 === getLine(position))
    );
}
