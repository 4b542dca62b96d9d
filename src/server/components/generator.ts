// What turns a framework's file into TypeScript. Each framework has one module here, which is a `Generator`.
import ts from "typescript";

/** Text that the generator copied unchanged. */
export interface MappedSpan {
    readonly start: number;
    readonly originalStart: number;
    readonly length: number;
    /** False for the name of a prop, which has a hover but is not where a value goes. */
    readonly takesValues: boolean;
}

export interface Generated {
    readonly text: string;
    readonly scriptKind: ts.ScriptKind;
    readonly mappings: readonly MappedSpan[];
    /** Why the markup is left out, if it could not be read. */
    readonly problem?: string;
    /** The quote that would end the attribute around this offset of the original. */
    getAttributeQuote?(offset: number): string | undefined;
}

/** What a project's config says to a framework, such as `vueCompilerOptions`. */
export interface FrameworkSettings {
    /** The same for equal settings. */
    readonly key: string;
    /** Whether an importer may see anything of a component's markup. */
    readonly exportsAllMarkup: boolean;
}

export interface Generator {
    /** It may throw. Nothing is for a file that needs no change. */
    generate(fileName: string, text: string, settings: FrameworkSettings | undefined): Generated | undefined;
    readSettings?(configPath: string): FrameworkSettings;
}

/** The name of a directory that is on no disk. Its files are those of the server's own `types/`. */
export const shimsDirectory = "/.open-unions-shims/";

/** Only its manifest is read. */
export function findPackage(from: string, name: string): { directory: string; version: string } | undefined {
    const manifest = ts.findConfigFile(
        ts.getDirectoryPath(from),
        path => ts.sys.fileExists(path),
        `node_modules/${name}/package.json`,
    );
    if (!manifest) return undefined;
    const { version } = ts.readJson(manifest, ts.sys) as { version?: string };
    return {
        directory: ts.getDirectoryPath(ts.server.toNormalizedPath(ts.sys.realpath!(manifest))),
        version: `${version}`,
    };
}
