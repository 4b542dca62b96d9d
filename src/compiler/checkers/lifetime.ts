// Lets a checker serve the next program. It forgets what it knew of the edited files and of the files through which it
// reached them, and keeps the rest: mostly the types of libraries, which are the slow part.
import ts from "typescript";
import type { LifetimeScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { isLimitError } from "../origins/speculation.ts";
import { declaresForOtherFiles } from "./changedFiles.ts";

/** What a checker must record so that it can forget a file later. A path would not do as a key: two files may share one. */
export interface Lifetime {
    readonly scope: LifetimeScope;
    /** For each file, the ids of its nodes and symbols that the checker has cached something for. */
    readonly nodeIds: Map<ts.SourceFile, number[]>;
    readonly symbolIds: Map<ts.SourceFile, number[]>;
    /** For each file, the files in which the checker has resolved an import of it. */
    readonly importers: Map<ts.SourceFile, Set<ts.SourceFile>>;
    /** For each file, the merge ids of its symbols that were merged within it, as upstream does for `const f = () => {}`. */
    readonly mergeIds: Map<ts.SourceFile, number[]>;
    /** Files with a symbol that was merged with another file's, as by `declare module`. That cannot be undone. */
    readonly mergedFiles: Set<ts.SourceFile>;
    /** Links on which upstream has cached how a scope or a file can name a symbol. */
    readonly namingLinks: Set<ts.SymbolLinks | ts.NodeLinks>;
    /** Upstream caches the error type that it makes at a limit, for whatever it was resolving then. */
    hasMetLimit: boolean;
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
        namingLinks: new Set(),
        hasMetLimit: false,
        edits: 0,
    };
}

function getFile(node: ts.Node | undefined): ts.SourceFile | undefined {
    return ts.findAncestor(node, ts.isSourceFile);
}

export function recordNodeLinks<T>(stock: T, { nodeIds }: Lifetime, node: ts.Node): T {
    const file = getFile(node);
    if (file) addToGroup(nodeIds, file, ts.getNodeId(node));
    return stock;
}

export function recordSymbolLinks<T>(stock: T, { symbolIds }: Lifetime, symbol: ts.Symbol): T {
    // The `prototype` of a class has no declaration of its own.
    const file = getFile((symbol.declarations ?? symbol.parent?.declarations)?.[0]);
    if (file) addToGroup(symbolIds, file, ts.getSymbolId(symbol));
    return stock;
}

export function recordImport(
    stock: (location: ts.Node, ...rest: unknown[]) => ts.Symbol | undefined,
    { importers }: Lifetime,
): typeof stock {
    return (location, ...rest) => {
        const module = stock(location, ...rest);
        const importer = getFile(location);
        const imported = module?.declarations?.find(ts.isSourceFile);
        if (importer && imported)
            importers.set(imported, (importers.get(imported) ?? new Set<ts.SourceFile>()).add(importer));
        return module;
    };
}

export function recordMerge(stock: (target: ts.Symbol, source: ts.Symbol) => void, lifetime: Lifetime): typeof stock {
    return (target, source) => {
        stock(target, source);
        const file = getFile(source.declarations?.[0]);
        if (file) addToGroup(lifetime.mergeIds, file, source.mergeId!);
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
    const files = [first, second].map(({ declarations }) => getFile(declarations?.[0]));
    if (files[0] === files[1]) return;
    for (const file of files) if (file) mergedFiles.add(file);
}

export function recordNamedSymbol(lifetime: Lifetime | undefined, symbol: ts.Symbol | undefined): void {
    if (symbol) lifetime?.namingLinks.add(lifetime.scope.getSymbolLinks(symbol));
}

export function recordNamingScope(lifetime: Lifetime | undefined, node: ts.Node | undefined): void {
    if (node) lifetime?.namingLinks.add(lifetime.scope.getNodeLinks(node));
}

export function recordLimit(lifetime: Lifetime | undefined): void {
    if (lifetime) lifetime.hasMetLimit = true;
}

export function recordLimitError(
    lifetime: Lifetime | undefined,
    side: SideChecker | undefined,
    message: ts.DiagnosticMessage,
): void {
    if (isLimitError(message) && !side?.speculation) recordLimit(lifetime);
}

/** Stock resets these as it goes from statement to statement. A checker that only answers questions never does. */
export function resetLimits({ scope }: Lifetime): void {
    scope.flowAnalysisDisabled = false;
    scope.instantiationCount = 0;
}

/** After `import { Mode as Speed }`, the same scope has another name for the same enum. */
function forgetNames({ namingLinks }: Lifetime): void {
    for (const links of namingLinks as Set<ts.SymbolLinks & ts.NodeLinks>) {
        links.accessibleChainCache = links.specifierCache = links.serializedTypes = undefined;
        links.extendedContainers = links.extendedContainersByFile = undefined;
    }
    namingLinks.clear();
}

/** Returns false, and changes nothing, if the checker cannot serve the program. `changed` is from `getChangedFiles`. */
export function moveToProgram(lifetime: Lifetime, program: ts.Program, changed: readonly ts.SourceFile[]): boolean {
    const { scope, importers, mergedFiles, nodeIds } = lifetime;
    const stale = new Set(changed);
    for (const file of stale) {
        for (const importer of importers.get(file) ?? []) stale.add(importer);
    }
    const canForget = (file: ts.SourceFile): boolean => !declaresForOtherFiles(file) && !mergedFiles.has(file);
    if (lifetime.hasMetLimit || lifetime.edits >= maxEdits || ![...stale].every(canForget)) return false;

    if ([...stale].some(file => nodeIds.has(file))) lifetime.edits++;
    for (const file of stale) forgetFile(lifetime, file);
    clearSharedCaches(scope, stale);
    forgetNames(lifetime);
    resetLimits(lifetime);
    scope.host = program;
    return true;
}

function forgetFile({ scope, nodeIds, symbolIds, mergeIds, importers }: Lifetime, file: ts.SourceFile): void {
    for (const id of nodeIds.get(file) ?? []) delete scope.nodeLinks[id];
    for (const id of symbolIds.get(file) ?? []) delete scope.symbolLinks[id];
    for (const id of mergeIds.get(file) ?? []) delete scope.mergedSymbols[id];
    for (const table of [nodeIds, symbolIds, mergeIds, importers]) table.delete(file);
    for (const files of importers.values()) files.delete(file);
}

/** These caches are keyed by a node, a symbol or a name, any of which may mean something else after an edit. */
function clearSharedCaches(scope: LifetimeScope, stale: ReadonlySet<ts.SourceFile>): void {
    scope.flowTypeCache = undefined;
    scope.lastFlowNode = scope.lastGetCombinedNodeFlagsNode = scope.lastGetCombinedModifierFlagsNode = undefined;
    for (const cache of [scope.flowLoopCaches, scope.flowNodeReachable, scope.flowNodePostSuper]) cache.length = 0;
    scope.enumRelation.clear();
    scope.undefinedProperties.clear();
    for (const [key, { symbol }] of scope.enumLiteralTypes) {
        if (stale.has(getFile(symbol.valueDeclaration)!)) scope.enumLiteralTypes.delete(key);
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
