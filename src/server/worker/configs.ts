// Finds the config that a file belongs to, in tsserver's order, and reads it as TypeScript 7 would.
import { basename, dirname, join } from "node:path/posix";
import ts from "typescript";

export interface Config extends ts.ParsedCommandLine {
    readonly path: string;
    /** The config, and all that it extends. */
    readonly sources: readonly string[];
}

/** Unknown options and values, which a later TypeScript may know, and a config that lists no file. */
const harmlessCodes = new Set([5023, 5025, 6046, 18002, 18003]);

/** This compiler would load no library at all for a year that it does not know. */
function readAsEsNext(text: string | undefined): string | undefined {
    return text?.replace(/"es20(?:2[6-9]|[3-9]\d)(?:\.[\w.]+)?"/gi, '"esnext"');
}

export class Configs {
    private readonly parsed = new Map<string, Config>();
    /** What was last logged about each config. */
    private readonly complaints = new Map<string, string | undefined>();

    constructor(private readonly warn: (message: string) => void) {}

    forget(): void {
        this.parsed.clear();
    }

    /** Those that were read on the way to any project. */
    getAll(): Config[] {
        return [...this.parsed.values()];
    }

    find(fileName: string): Config | undefined {
        const nearby: Config[] = [];
        for (const path of getConfigPaths(dirname(fileName))) {
            const family = this.getWithReferences(path);
            const owner = family.find(({ fileNames }) => fileNames.includes(fileName));
            if (owner) return owner;
            nearby.push(...family);
            if (family[0].options.disableSolutionSearching) break;
        }
        // The file is not saved yet, or is one that the listed files import.
        const canHold = ({ options }: Config): boolean =>
            !/\.[cm]?jsx?$/.test(fileName) || !!(options.allowJs ?? options.checkJs);
        const covers = (config: Config): boolean =>
            Object.keys(config.wildcardDirectories ?? {}).some(directory =>
                fileName.toLowerCase().startsWith(`${directory.toLowerCase()}/`),
            );
        const candidates = nearby.filter(canHold);
        return candidates.find(covers) ?? candidates.find(({ fileNames }) => fileNames.length);
    }

    get(path: string): Config {
        let config = this.parsed.get(path);
        if (!config) this.parsed.set(path, (config = this.parse(path)));
        return config;
    }

    private getWithReferences(path: string): Config[] {
        const paths = new Set([path]);
        for (const next of paths) {
            for (const reference of this.get(next).projectReferences ?? [])
                paths.add(ts.resolveProjectReferencePath(reference));
        }
        return [...paths].map(next => this.get(next));
    }

    private parse(path: string): Config {
        const host = { ...ts.sys, readFile: (name: string) => readAsEsNext(ts.sys.readFile(name)) };
        const text = host.readFile(path);
        const source = ts.parseJsonText(path, text ?? '{ "files": [] }') as ts.TsConfigSourceFile;
        const config = ts.parseJsonSourceFileConfigFileContent(source, host, dirname(path), undefined, path);
        const [error] = ts.getConfigFileParsingDiagnostics(config).filter(({ code }) => !harmlessCodes.has(code));
        const complaint =
            text === undefined
                ? "It cannot be read."
                : error && ts.flattenDiagnosticMessageText(error.messageText, " ");
        if (complaint && complaint !== this.complaints.get(path))
            this.warn(`${path} is broken, so some suggestions may be missing: ${complaint}`);
        this.complaints.set(path, complaint);
        return { ...config, path, sources: [path, ...(source.extendedSourceFiles ?? [])] };
    }
}

/** Nearest first. The search ends at a `node_modules`. */
function* getConfigPaths(start: string): Generator<string> {
    for (const directory of getAncestors(start)) {
        if (basename(directory) === "node_modules") return;
        yield* ["tsconfig.json", "jsconfig.json"]
            .map(name => join(directory, name))
            .filter(path => ts.sys.fileExists(path));
    }
}

/** The directory itself, then those above it. */
export function getAncestors(directory: string): string[] {
    const parent = dirname(directory);
    return parent === directory || parent === "." ? [directory] : [directory, ...getAncestors(parent)];
}
