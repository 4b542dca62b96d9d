// A values file is no part of the program, which therefore has not resolved the modules that it names.
import ts from "typescript";
import type { SideChecker } from "../origins/sideChecker.ts";
import { isValuesFile } from "./entries.ts";

type ResolveModule = (location: ts.Node, name: string, ...rest: unknown[]) => ts.Symbol | undefined;

const hosts = new WeakMap<ts.Program, ts.ModuleResolutionHost>();

export function setResolutionHost(program: ts.Program, host: ts.ModuleResolutionHost): void {
    hosts.set(program, host);
}

/** A package may have one file for `import` and another for `require`. */
function resolveFileNames(program: ts.Program, from: ts.Node, name: string): string[] {
    const { fileName } = from.getSourceFile();
    const resolve = (mode: ts.ResolutionMode): string | undefined =>
        ts.resolveModuleName(
            name,
            fileName,
            program.getCompilerOptions(),
            hosts.get(program)!,
            undefined,
            undefined,
            mode,
        ).resolvedModule?.resolvedFileName;
    const resolved = [resolve(ts.ModuleKind.ESNext), resolve(ts.ModuleKind.CommonJS)];
    return [...resolved, ...findAsImported(program, name)].filter(each => each !== undefined);
}

/** A file at the root of a monorepo may name a package that only a project below it has installed. */
function findAsImported(program: ts.Program, name: string): (string | undefined)[] {
    if (ts.isExternalModuleNameRelative(name)) return [];
    return program.getSourceFiles().flatMap(file => {
        const specifier = file.imports.find(({ text }) => text === name);
        return specifier
            ? [program.getResolvedModuleFromModuleSpecifier(specifier, file)?.resolvedModule?.resolvedFileName]
            : [];
    });
}

export function isInstalled(program: ts.Program, module: ts.StringLiteral): boolean {
    return resolveFileNames(program, module, module.text).length > 0;
}

export function resolveFromValuesFile(stock: ResolveModule, { scope }: SideChecker): ResolveModule {
    return (location, name, ...rest) => {
        const file = ts.getSourceFileOfNode(location) as ts.SourceFile | undefined;
        if (!file || !isValuesFile(file)) return stock(location, name, ...rest);
        const ambient = scope.tryFindAmbientModule(name, true);
        if (ambient) return ambient;
        const loaded = resolveFileNames(scope.host, location, name).map(each => scope.host.getSourceFile(each)?.symbol);
        const symbol = loaded.find(Boolean);
        return symbol && scope.getMergedSymbol(symbol);
    };
}
