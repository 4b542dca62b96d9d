// How one program differs from the last, as far as a kept checker cares.
import ts from "typescript";

/** A script, or a module with `declare global`, `declare module` or `export as namespace`. The file must be bound. */
export function declaresForOtherFiles(file: ts.SourceFile): boolean {
    return (
        !file.symbol ||
        file.moduleAugmentations.length > 0 ||
        !!(file.symbol.globalExports ?? file.jsGlobalAugmentations ?? file.patternAmbientModules)
    );
}

/** The old program's files that were edited or removed, or whose imports lead elsewhere. Nothing if no checker can be kept. */
export function getChangedFiles(old: ts.Program, program: ts.Program): ts.SourceFile[] | undefined {
    const options = program.getCompilerOptions();
    // That option sorts each union by the order of the files, so a type of an old file has no place in it.
    if (options.stableTypeOrdering || !ts.compareDataObjects(old.getCompilerOptions(), options)) return undefined;
    const [oldFiles, files] = [old, program].map(each => new Set(each.getSourceFiles().map(skipRedirect)));
    for (const file of files) if (!oldFiles.has(file)) ts.bindSourceFile(file, options);
    const [before, after] = [oldFiles, files].map(each => [...each].filter(declaresForOtherFiles));
    if (!ts.arrayIsEqualTo(before, after)) return undefined;

    const resolvesAlike = (file: ts.SourceFile): boolean =>
        old.resolvedModules === program.resolvedModules ||
        getImportedFileNames(old, file).join() === getImportedFileNames(program, file).join();
    return [...oldFiles].filter(file => !files.has(file) || !resolvesAlike(file));
}

/** A second copy of a package has the first one's symbols. */
function skipRedirect(file: ts.SourceFile): ts.SourceFile {
    return file.redirectInfo?.redirectTarget ?? file;
}

export function getImportedFileNames(program: ts.Program, file: ts.SourceFile): (string | undefined)[] {
    const names: (string | undefined)[] = [];
    program.forEachResolvedModule(({ resolvedModule }) => {
        const imported = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName);
        names.push(imported && skipRedirect(imported).fileName);
    }, file);
    return names;
}
