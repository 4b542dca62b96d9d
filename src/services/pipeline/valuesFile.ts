// Finds and reads a project's `.open-unions.d.ts` before each request, so that a change to it shows at once.
import ts from "typescript";
import { dropChecker, useValueTags } from "../../compiler/checkers/registry.ts";
import type { ValueTags } from "../../compiler/suggest/sideTags.ts";
import { getBuiltInTags } from "../../compiler/values/builtIns.ts";
import { parseValuesFile, type ValuesFile } from "../../compiler/values/entries.ts";
import { setResolutionHost } from "../../compiler/values/modules.ts";
import { matchValuesFile, type ValuesProblem } from "../../compiler/values/userValues.ts";
import type { ValuesReport } from "./additions.ts";
import type { Host, Request } from "./request.ts";

const valuesFileName = ".open-unions.d.ts";
const maxCharacters = 500_000;

interface Loaded {
    readonly fileName: string;
    readonly text: string;
    /** Absent if it is too large. */
    readonly values: ValuesFile | undefined;
    readonly logged: Set<string>;
}

const loadedByHost = new WeakMap<Host, Loaded>();
const applied = new WeakMap<ts.Program, { readonly loaded: Loaded | undefined; readonly report?: ValuesReport }>();

/** Gives the program its value tags. Returns what is wrong with its values file, if it has one. */
export function applyValues({ host, program }: Request): ValuesReport | undefined {
    const loaded = load(host, program);
    const last = applied.get(program);
    if (last && last.loaded === loaded) return last.report;

    setResolutionHost(program, getDisk(host));
    const { tags: own, problems } = match(program, loaded);
    useValueTags(program, {
        own,
        builtIn: loaded?.values?.wantsBuiltIns === false ? undefined : getBuiltInTags(program),
    });
    const report = loaded && { fileName: loaded.fileName, text: loaded.text, problems };
    applied.set(program, { loaded, report });
    if (loaded) logOnce(host, loaded, problems);
    return report;
}

function match(program: ts.Program, loaded: Loaded | undefined): { tags: ValueTags["own"]; problems: ValuesProblem[] } {
    if (!loaded) return { tags: [], problems: [] };
    if (!loaded.values) {
        const message = `The file has ${loaded.text.length} characters, and the limit is ${maxCharacters}. None of it is used.`;
        return { tags: [], problems: [{ start: 0, length: 0, message }] };
    }
    try {
        return matchValuesFile(program, loaded.values);
    } catch (error) {
        dropChecker(program, "origin");
        throw error;
    }
}

function logOnce(host: Host, { fileName, text, logged }: Loaded, problems: readonly ValuesProblem[]): void {
    const lineStarts = problems.length ? ts.computeLineStarts(text) : [];
    for (const { start, message } of problems) {
        const line = `open-unions: ${fileName}:${ts.computeLineOfPosition(lineStarts, start) + 1}: ${message}`;
        if (!logged.has(line)) host.log?.(line);
        logged.add(line);
    }
}

function load(host: Host, program: ts.Program): Loaded | undefined {
    const fileName = findValuesFile(host, program);
    const text = fileName === undefined ? undefined : getDisk(host).readFile(fileName);
    if (text === undefined) return undefined;
    const last = loadedByHost.get(host);
    if (last && last.fileName === fileName && last.text === text) return last;
    const values = text.length > maxCharacters ? undefined : parseValuesFile(fileName!, text);
    const loaded = { fileName: fileName!, text, values, logged: new Set<string>() };
    loadedByHost.set(host, loaded);
    return loaded;
}

/** A project of tsserver's caches its directories, and passes over changes to a file whose name starts with a dot. */
function getDisk(host: Host): ts.ModuleResolutionHost {
    return host.projectService?.host ?? host;
}

/** The nearest one, from the config's folder up to the workspace's. */
function findValuesFile(host: Host, program: ts.Program): string | undefined {
    const config = program.getCompilerOptions().configFilePath;
    const start = typeof config === "string" ? ts.getDirectoryPath(config) : program.getCurrentDirectory();
    // An editor names its workspace folder as it opens each file.
    const named = [...(host.projectService?.openFiles.values() ?? [])].filter(root => root !== undefined);
    const roots = named.length ? named : [program.getCurrentDirectory()];
    const ignoresCase = !host.useCaseSensitiveFileNames?.();
    return ts.forEachAncestorDirectory(start, directory => {
        const isInWorkspace = directory === start || roots.some(root => ts.containsPath(root, directory, ignoresCase));
        const path = ts.combinePaths(directory, valuesFileName);
        return isInWorkspace && getDisk(host).fileExists(path) ? path : undefined;
    });
}
