// A values file is no part of the program, which therefore has not resolved the modules that it names.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { getProgramState } from "../checkers/programState.ts";
import { addToGroup } from "../groups.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getJsonModule } from "./jsonModules.ts";
import { builtInFileName, isValuesFile } from "./valuesFile.ts";

type ResolveModule = (location: ts.Node, name: string, ...rest: unknown[]) => ts.Symbol | undefined;

interface Resolutions {
    /** The files that the program's own imports of each package lead to. */
    readonly imported: ReadonlyMap<string, readonly string[]>;
    /** By the name of the values file and that of the module. */
    readonly named: Map<string, readonly string[]>;
}

/** By a program's `resolvedModules`, which the next program takes over unless an import or a file has come or gone. */
const resolutions = new WeakMap<object, Resolutions>();

export function getResolutions(program: ts.Program): Resolutions {
    const key = program.resolvedModules ?? program;
    if (!resolutions.has(key)) {
        const imported = new Map<string, string[]>();
        program.forEachResolvedModule(({ resolvedModule }, name) => {
            const fileName = ts.isExternalModuleNameRelative(name) ? undefined : resolvedModule?.resolvedFileName;
            if (fileName && !imported.get(name)?.includes(fileName)) addToGroup(imported, name, fileName);
        });
        resolutions.set(key, { imported, named: new Map() });
    }
    return resolutions.get(key)!;
}

/** A package may have one file for `import` and another for `require`. */
export function findOnDisk(program: ts.Program, from: ts.SourceFile, name: string): string[] {
    // The built-in values lie nowhere, and find what the project's own files do.
    const fileName =
        from.fileName === builtInFileName ? (program.getRootFileNames().at(-1) ?? from.fileName) : from.fileName;
    const { disk } = getProgramState(program);
    const options = program.getCompilerOptions();
    const resolve = (mode: ts.ResolutionMode): ts.ResolvedModule | undefined =>
        ts.resolveModuleName(name, fileName, options, disk!, undefined, undefined, mode).resolvedModule;
    const found = [resolve(ts.ModuleKind.ESNext), resolve(ts.ModuleKind.CommonJS)];
    const names = found.flatMap(module => module?.resolvedFileName ?? []);
    // Only a framework's host resolves `./Button.vue`.
    const asWritten = ts.getNormalizedAbsolutePath(name, ts.getDirectoryPath(fileName));
    return !names.length && ts.isExternalModuleNameRelative(name) && disk!.fileExists(asWritten) ? [asWritten] : names;
}

/** Each of the program's modules that goes by the name. */
export function getModules({ scope }: SideChecker, from: ts.SourceFile, name: string): ts.Symbol[] {
    const single = getJsonModule(from, name) ?? scope.tryFindAmbientModule(name, true);
    if (single) return [single];
    const { imported, named } = getResolutions(scope.host);
    const key = `${from.fileName} ${name}`;
    // A file at the root of a monorepo may name a package that only a project below it has installed.
    if (!named.has(key)) named.set(key, [...findOnDisk(scope.host, from, name), ...(imported.get(name) ?? [])]);
    const symbols = named.get(key)!.flatMap(fileName => scope.host.getSourceFile(fileName)?.symbol ?? []);
    return [...new Set(symbols.map(scope.getMergedSymbol))];
}

export function resolveFromValuesFile(stock: ResolveModule, side: SideChecker): ResolveModule {
    return (location, name, ...rest) => {
        const file = ts.getSourceFileOfNode(location) as ts.SourceFile | undefined;
        return file && isValuesFile(file) ? getModules(side, file, name)[0] : stock(location, name, ...rest);
    };
}

/** Inside `declare module "jobs"`, a name may be one of that module's, as in an augmentation. */
export function resolveInNamedModule(stock: CheckerScope["resolveEntityName"], { scope }: SideChecker): typeof stock {
    return (name, meaning, ...rest) => {
        const found = stock(name, meaning, ...rest);
        const isInValuesFile = name.flags & ts.InternalNodeFlags.Ambient && isValuesFile(ts.getSourceFileOfNode(name));
        if (!isInValuesFile || !ts.isIdentifier(name)) return found;
        if (found?.declarations?.[0]?.getSourceFile() === name.getSourceFile()) return found;
        const block = ts.findAncestor(name, node => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name));
        const specifier = (block as ts.ModuleDeclaration | undefined)?.name;
        const isImported = !!name.getSourceFile().locals!.has(name.escapedText);
        const module =
            specifier && !isImported ? scope.resolveExternalModuleName(specifier, specifier, true) : undefined;
        const exported =
            module &&
            scope.checker.tryGetMemberInModuleExports(name.text, scope.checker.resolveExternalModuleSymbol(module));
        const symbol = exported && ts.skipAlias(exported, scope.checker);
        return symbol && symbol.flags & meaning ? symbol : found;
    };
}
