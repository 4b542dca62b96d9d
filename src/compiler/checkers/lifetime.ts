// Lets a checker serve the next program. It forgets what it knew of the edited files and of the files through which it
// reached them, and keeps the rest: mostly the types of libraries, which are the slow part.
import ts from "typescript";
import type { LifetimeScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";

/** What a checker must record so that it can forget a file later. */
export interface Lifetime {
    readonly scope: LifetimeScope;
    /** For each file, the ids of its nodes and symbols that the checker has cached something for. */
    readonly nodeIds: Map<ts.Path, number[]>;
    readonly symbolIds: Map<ts.Path, number[]>;
    /** For each file, the files in which the checker has resolved an import of it. */
    readonly importers: Map<ts.Path, Set<ts.Path>>;
    /** For each file, the merge ids of its symbols that were merged within it, as upstream does for `const f = () => {}`. */
    readonly mergeIds: Map<ts.Path, number[]>;
    /** Files with a symbol that was merged with another file's, as by `declare module`. That cannot be undone. */
    readonly mergedFiles: Set<ts.Path>;
    edits: number;
}

/** Types that were made from forgotten ones stay in upstream's tables, so a checker is replaced after this many edits. */
const maxEdits = 100;

export function createLifetime(scope: LifetimeScope): Lifetime {
    return {
        scope,
        nodeIds: new Map(),
        symbolIds: new Map(),
        importers: new Map(),
        mergeIds: new Map(),
        mergedFiles: new Set(),
        edits: 0,
    };
}

function getPath(node: ts.Node | undefined): ts.Path | undefined {
    return ts.findAncestor(node, ts.isSourceFile)?.path;
}

export function recordNodeLinks<T>(stock: T, { nodeIds }: Lifetime, node: ts.Node): T {
    const path = getPath(node);
    if (path) addToGroup(nodeIds, path, ts.getNodeId(node));
    return stock;
}

export function recordSymbolLinks<T>(stock: T, { symbolIds }: Lifetime, symbol: ts.Symbol): T {
    // The `prototype` of a class has no declaration of its own.
    const path = getPath((symbol.declarations ?? symbol.parent?.declarations)?.[0]);
    if (path) addToGroup(symbolIds, path, ts.getSymbolId(symbol));
    return stock;
}

export function recordImport(
    stock: (location: ts.Node, ...rest: unknown[]) => ts.Symbol | undefined,
    { importers }: Lifetime,
): typeof stock {
    return (location, ...rest) => {
        const module = stock(location, ...rest);
        const importer = getPath(location);
        const imported = module?.declarations?.find(ts.isSourceFile)?.path;
        if (importer && imported)
            importers.set(imported, (importers.get(imported) ?? new Set<ts.Path>()).add(importer));
        return module;
    };
}

export function recordMerge(stock: (target: ts.Symbol, source: ts.Symbol) => void, lifetime: Lifetime): typeof stock {
    return (target, source) => {
        stock(target, source);
        const path = getPath(source.declarations?.[0]);
        if (path) addToGroup(lifetime.mergeIds, path, source.mergeId!);
        recordIfAcrossFiles(lifetime, target, source);
    };
}

/** `module.exports = other; module.exports.size = 1;` adds `size` to `other`, which may be another file's. */
export function recordExportsMerge(
    stock: (exported: ts.Symbol | undefined, module: ts.Symbol) => ts.Symbol | undefined,
    lifetime: Lifetime,
): typeof stock {
    return (exported, module) => {
        const merged = stock(exported, module);
        if (merged?.links?.cjsExportMerged) recordIfAcrossFiles(lifetime, merged, module);
        return merged;
    };
}

function recordIfAcrossFiles({ mergedFiles }: Lifetime, first: ts.Symbol, second: ts.Symbol): void {
    const paths = [first, second].map(({ declarations }) => getPath(declarations?.[0]));
    if (paths[0] === paths[1]) return;
    for (const path of paths) if (path) mergedFiles.add(path);
}

/** Returns false, and changes nothing, if the checker cannot serve the program. `changed` is from `getChangedFiles`. */
export function moveToProgram(lifetime: Lifetime, program: ts.Program, changed: readonly ts.Path[]): boolean {
    const { scope, importers, mergedFiles, nodeIds } = lifetime;
    const stale = new Set(changed);
    for (const path of stale) {
        for (const importer of importers.get(path) ?? []) stale.add(importer);
    }
    const canForget = (path: ts.Path): boolean => {
        const file = scope.host.getSourceFileByPath(path);
        return !!file && !declaresForOtherFiles(file) && !mergedFiles.has(path);
    };
    if (lifetime.edits >= maxEdits || ![...stale].every(canForget)) return false;

    if ([...stale].some(path => nodeIds.has(path))) lifetime.edits++;
    for (const path of stale) forgetFile(lifetime, path);
    clearSharedCaches(scope, stale);
    scope.host = program;
    return true;
}

function forgetFile({ scope, nodeIds, symbolIds, mergeIds, importers }: Lifetime, path: ts.Path): void {
    for (const id of nodeIds.get(path) ?? []) delete scope.nodeLinks[id];
    for (const id of symbolIds.get(path) ?? []) delete scope.symbolLinks[id];
    for (const id of mergeIds.get(path) ?? []) delete scope.mergedSymbols[id];
    for (const table of [nodeIds, symbolIds, mergeIds, importers]) table.delete(path);
    for (const files of importers.values()) files.delete(path);
}

/** These caches are keyed by a node, a symbol or a name, any of which may mean something else after an edit. */
function clearSharedCaches(scope: LifetimeScope, stale: ReadonlySet<ts.Path>): void {
    scope.flowTypeCache = undefined;
    scope.lastFlowNode = undefined;
    for (const cache of [scope.flowLoopCaches, scope.flowNodeReachable, scope.flowNodePostSuper]) cache.length = 0;
    scope.enumRelation.clear();
    scope.undefinedProperties.clear();
    for (const [key, { symbol }] of scope.enumLiteralTypes) {
        if (stale.has(getPath(symbol.valueDeclaration)!)) scope.enumLiteralTypes.delete(key);
    }
    // Upstream caches the member of a union that an object literal selects under "D" and the literal's id.
    for (const key of scope.cachedTypes.keys()) {
        if (key.startsWith("D")) scope.cachedTypes.delete(key);
    }
    scope.diagnostics = ts.createDiagnosticCollection();
    scope.suggestionDiagnostics = ts.createDiagnosticCollection();
    scope.deferredDiagnosticsCallbacks = [];
    scope.allPotentiallyUnusedIdentifiers.clear();
}

/** A script, or a module with `declare global`, `declare module` or `export as namespace`. The file must be bound. */
function declaresForOtherFiles(file: ts.SourceFile): boolean {
    return (
        !file.symbol ||
        file.moduleAugmentations.length > 0 ||
        !!(file.symbol.globalExports ?? file.jsGlobalAugmentations ?? file.patternAmbientModules)
    );
}

/** The old program's files that were edited or removed, or whose imports lead elsewhere. Nothing if no checker can be kept. */
export function getChangedFiles(old: ts.Program, program: ts.Program): ts.Path[] | undefined {
    const options = program.getCompilerOptions();
    if (!ts.compareDataObjects(old.getCompilerOptions(), options)) return undefined;
    const isShared = (other: ts.Program, file: ts.SourceFile): boolean => other.getSourceFileByPath(file.path) === file;
    for (const file of program.getSourceFiles()) {
        if (!isShared(old, file)) ts.bindSourceFile(file, options);
    }
    const [before, after] = [old, program].map(each => each.getSourceFiles().filter(declaresForOtherFiles));
    if (!ts.arrayIsEqualTo(before, after)) return undefined;

    const resolvesAlike = (file: ts.SourceFile): boolean =>
        old.resolvedModules === program.resolvedModules ||
        getImportedFileNames(old, file).join() === getImportedFileNames(program, file).join();
    return old
        .getSourceFiles()
        .filter(file => !isShared(program, file) || !resolvesAlike(file))
        .map(file => file.path);
}

function getImportedFileNames(program: ts.Program, file: ts.SourceFile): (string | undefined)[] {
    const names: (string | undefined)[] = [];
    program.forEachResolvedModule(({ resolvedModule }) => {
        names.push(resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName)?.fileName);
    }, file);
    return names;
}
