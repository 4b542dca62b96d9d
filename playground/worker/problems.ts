// Errors, hints, and the warnings of directives and of the values file.
import ts from "typescript";
import type { entryPoints } from "../../src/services/languageServer/entryPoints.ts";
import { isInProgram, type Project } from "./service.ts";

export interface Problem extends ts.TextSpan {
    /** Absent for a warning, which has no fix. */
    readonly code?: number;
    readonly message: string;
    readonly kind: "error" | "warning" | "hint" | "deprecated" | "unused";
}

export interface Findings {
    readonly problems: readonly Problem[];
    /** Why a line such as `// @filename:` has no effect. */
    readonly mistakes: readonly string[];
    /** The packages that the code imports, and that the site does not serve. */
    readonly missingPackages: readonly string[];
}

export function findProblems(project: Project): Findings {
    const { service } = project.fork;
    const files = [...project.document.files.values()].filter(({ name }) => isInProgram(project.fork, name));
    const inCode = files.flatMap(({ name, start }) =>
        [
            ...service.getSyntacticDiagnostics(name),
            ...service.getSemanticDiagnostics(name),
            ...service.getSuggestionDiagnostics(name),
        ].map(diagnostic => toProblem(diagnostic, start)),
    );
    const warnings = [...project.document.mistakes, ...getValuesWarnings(project)];
    const program = service.getProgram()!;
    const isMissing = (name: ts.StringLiteralLike): boolean =>
        name.pos >= 0 &&
        !ts.isExternalModuleNameRelative(name.text) &&
        !program.getTypeChecker().getSymbolAtLocation(name);
    const missing = files.flatMap(({ name }) => program.getSourceFile(name)!.imports.filter(isMissing));
    return {
        problems: [...inCode, ...warnings.map((warning): Problem => ({ ...warning, kind: "warning" }))],
        mistakes: project.document.mistakes.map(({ message }) => message),
        missingPackages: [...new Set(missing.map(({ text }) => text))],
    };
}

function getValuesWarnings({ fork: { compiler, host, service }, document }: Project): Omit<Problem, "kind">[] {
    const { getValuesReports } = (compiler as typeof ts & { openUnionsCompanion: typeof entryPoints })
        .openUnionsCompanion;
    const cancellationToken = { isCancellationRequested: () => false, throwIfCancellationRequested() {} };
    return getValuesReports({ host, program: service.getProgram()!, cancellationToken }).flatMap(
        ({ fileName, problems }) =>
            problems.map(({ start, length, message }) => ({
                start: document.files.get(fileName)!.start + start,
                length,
                message,
            })),
    );
}

function toProblem(diagnostic: ts.Diagnostic, fileStart: number): Problem {
    const { start = 0, length = 0, code, messageText } = diagnostic;
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    return { start: fileStart + start, length, code, message, kind: getKind(diagnostic) };
}

function getKind({ category, reportsDeprecated, reportsUnnecessary }: ts.Diagnostic): Problem["kind"] {
    if (category === ts.DiagnosticCategory.Error) return "error";
    if (reportsDeprecated) return "deprecated";
    return reportsUnnecessary ? "unused" : "hint";
}
