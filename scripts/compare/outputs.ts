// What a compiler says and writes for a program, in a form that can be compared with another's.
import ts from "typescript";

export function describeDiagnostic({ file, start = 0, code, messageText }: ts.Diagnostic): string {
    const place = file && file.getLineAndCharacterOfPosition(start);
    return `${place ? `${file.fileName}(${place.line + 1},${place.character + 1}): ` : ""}TS${code}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
}

export function getErrors(program: ts.Program): ts.Diagnostic[] {
    const { declaration, composite } = program.getCompilerOptions();
    return [
        ...program.getOptionsDiagnostics(),
        ...program.getSyntacticDiagnostics(),
        ...program.getSemanticDiagnostics(),
        ...program.getGlobalDiagnostics(),
        ...(declaration || composite ? program.getDeclarationDiagnostics() : []),
    ];
}

/** Nothing is written to disk. */
export function getEmit(program: ts.Program): Map<string, string> {
    const files = new Map<string, string>();
    program.emit(undefined, (name, text) => files.set(name, text));
    return files;
}

/** A line for each item that only one side has. */
export function getDifferences(sides: Record<string, readonly string[]>): string[] {
    const [first, second] = Object.entries(sides);
    return [
        [first, second],
        [second, first],
    ].flatMap(([[name, items], [, others]]) => {
        const known = new Set(others);
        return items.filter(item => !known.has(item)).map(item => `only ${name}: ${item}`);
    });
}

export function getEmitDifferences(stock: ReadonlyMap<string, string>, fork: ReadonlyMap<string, string>): string[] {
    return [...new Set([...stock.keys(), ...fork.keys()])]
        .filter(name => stock.get(name) !== fork.get(name))
        .map(name => `emit differs: ${name}`);
}

/** Where the origin checker's errors differ from the plain checker's. They must not: it would then suggest from other types. */
export function getCheckerDifferences(
    program: ts.Program,
    originChecker: ts.TypeChecker,
    file: ts.SourceFile,
): string[] {
    const [plain, origin] = [program.getTypeChecker(), originChecker].map(checker =>
        checker.getDiagnostics(file).map(describeDiagnostic),
    );
    return getDifferences({ "the plain checker": plain, "the origin checker": origin });
}
