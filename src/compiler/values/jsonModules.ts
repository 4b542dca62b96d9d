// The JSON files that a values file takes types from, and that are in no program.
import ts from "typescript";

const byValuesFile = new WeakMap<ts.SourceFile, Map<string, ts.SourceFile>>();

/** `name` is as the values file writes it. */
export function addJsonModule(from: ts.SourceFile, name: string, fileName: string, text: string): ts.SourceFile {
    const modules = byValuesFile.get(from) ?? new Map<string, ts.SourceFile>();
    byValuesFile.set(from, modules);
    if (!modules.has(name)) {
        const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JSON);
        Object.assign(file, { path: fileName, resolvedPath: fileName, imports: [], moduleAugmentations: [] });
        ts.bindSourceFile(file, {});
        modules.set(name, file);
    }
    return modules.get(name)!;
}

export function getJsonModule(from: ts.SourceFile, name: string): ts.Symbol | undefined {
    return byValuesFile.get(from)?.get(name)?.symbol;
}
