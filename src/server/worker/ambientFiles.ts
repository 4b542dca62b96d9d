// A program is rooted at the open files, not at the whole project. The other files matter only if they declare something
// global or add to a module, or load a package that does. They are found from their text, with nothing parsed.
import ts from "typescript";
import type { Config } from "./configs.ts";

export interface AmbientFiles {
    /** Always roots. */
    readonly global: readonly string[];
    /** Each is a root once one of the files that it adds to is loaded. */
    readonly augmenting: ReadonlyMap<string, readonly string[]>;
    /** Named by `/// <reference … />` in any file. */
    readonly libs: readonly string[];
}

const moduleSyntax = /^(?:import\b(?!\s*\()|export\b)/m;
const commonJsSyntax = /\brequire\(|\bexports\b/;
const globalSyntax = /\bdeclare\s+global\b|\bexport\s+as\s+namespace\b/;
const augmentation = /\bdeclare\s+module\s*["']([^"']+)["']/g;
const anyImport = /\b(?:(import\s*(?:type\s*)?(?:\{\s*\}\s*from)?)|from)\s*["']([^."'\n][^"'\n]*)["']/g;
const directive = /^\/\/\/\s*<reference\s+(types|path|lib)\s*=\s*["']([^"']+)["']/gm;

export function findAmbientFiles({ fileNames, options, path }: Config): AmbientFiles {
    const global = new Set<string>();
    const augmenting = new Map<string, string[]>();
    const libs = new Set<string>();
    const cache = ts.createModuleResolutionCache(path, name => name, options);
    const resolve = (name: string, from: string): ts.ResolvedModuleFull | undefined =>
        ts.resolveModuleName(
            name,
            from,
            options,
            ts.sys,
            cache,
            undefined,
            ts.getImpliedNodeFormatForFile(from, cache.getPackageJsonInfoCache(), ts.sys, options),
        ).resolvedModule;

    const classify = (fileName: string, text: string): void => {
        if (globalSyntax.test(text)) global.add(fileName);
        const targets = [...text.matchAll(augmentation)].map(([, name]) => resolve(name, fileName)?.resolvedFileName);
        // What does not resolve is declared by some global file.
        if (targets.includes(undefined)) global.add(fileName);
        else if (targets.length) augmenting.set(fileName, targets as string[]);
    };

    const packages = new Map<string, { from: string; isForEffect: boolean }>();
    for (const fileName of fileNames.filter(name => !name.endsWith(".json"))) {
        const text = ts.sys.readFile(fileName) ?? "";
        if (isModule(fileName, text)) classify(fileName, text);
        else global.add(fileName);
        for (const [, bare, name] of text.matchAll(anyImport)) {
            if (bare || !packages.has(name)) packages.set(name, { from: fileName, isForEffect: !!bare });
        }
        for (const [, kind, name] of text.matchAll(directive)) {
            const target =
                kind === "path"
                    ? ts.resolveTripleslashReference(name, fileName)
                    : kind === "types" && resolveTypes(name, fileName, options);
            if (target) global.add(target);
            if (kind === "lib") libs.add(name);
        }
    }
    for (const [name, { from, isForEffect }] of packages) {
        const entry = resolve(name, from);
        if (!entry?.isExternalLibraryImport || !/\.[cm]?ts$/.test(entry.extension)) continue;
        if (isForEffect) global.add(entry.resolvedFileName);
        // A package's name as a global is of use to scripts alone, which are roots and load it themselves.
        else
            classify(
                entry.resolvedFileName,
                (ts.sys.readFile(entry.resolvedFileName) ?? "").replace(/\bexport\s+as\s+namespace\b/, ""),
            );
    }
    return { global: [...global], augmenting, libs: [...libs] };
}

export function mayBeAmbient(fileName: string, text: string): boolean {
    return !isModule(fileName, text) || /\bdeclare\s+(global|module)\b|^\/\/\/|^import\s*["'][^.]/m.test(text);
}

function isModule(fileName: string, text: string): boolean {
    return moduleSyntax.test(text) || (/\.[cm]?jsx?$/.test(fileName) && commonJsSyntax.test(text));
}

function resolveTypes(name: string, from: string, options: ts.CompilerOptions): string | undefined {
    return ts.resolveTypeReferenceDirective(name, from, options, ts.sys).resolvedTypeReferenceDirective
        ?.resolvedFileName;
}
