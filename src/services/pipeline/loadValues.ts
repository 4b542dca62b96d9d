// Reads a project's `.open-unions.d.ts`, the values files that it references, and the JSON files that they take types
// from. All are read again before each request, so that a change shows at once. None enters the program.
import ts from "typescript";
import type { ValuesProblem } from "../../compiler/values/findings.ts";
import { addJsonModule } from "../../compiler/values/jsonModules.ts";
import { findModuleNames, parseValuesFile, type ValuesFile } from "../../compiler/values/valuesFile.ts";
import { valuesFileName } from "../../fileNames/fileNames.ts";
import { findInProject, getDisk, type ProjectFiles, readBesideProgram } from "../projectFiles.ts";

const maxCharacters = 500_000;
const maxJsonCharacters = 1_000_000;

export interface LoadedFile {
    readonly fileName: string;
    readonly text: string;
    /** Absent if it is too large. */
    readonly values: ValuesFile | undefined;
    /** About its size, and the files that it names. */
    readonly problems: readonly ValuesProblem[];
}

/** The project's own values file. */
export interface Loaded extends LoadedFile {
    /** Those that it references, directly or not. */
    readonly referenced: readonly LoadedFile[];
    /** The text of each file that was looked for. */
    readonly inputs: ReadonlyMap<string, string | undefined>;
    isLogged?: boolean;
}

const loadedByHost = new WeakMap<ProjectFiles["host"], Loaded>();

export function getLastLoaded(host: ProjectFiles["host"]): Loaded | undefined {
    return loadedByHost.get(host);
}

/** The same object while all the texts are the same. */
export function loadValuesFile(project: ProjectFiles): Loaded | undefined {
    const { host } = project;
    const fileName = findInProject(project, [valuesFileName]).at(0);
    const last = loadedByHost.get(host);
    const isCurrent = (loaded: Loaded): boolean =>
        loaded.fileName === fileName && [...loaded.inputs].every(([name, text]) => readInput(project, name) === text);
    if (last && isCurrent(last)) return last;
    const loaded = fileName === undefined ? undefined : loadAll(project, fileName);
    if (loaded) loadedByHost.set(host, loaded);
    else loadedByHost.delete(host);
    return loaded;
}

/** A JSON file that the program has is taken from there. */
function readInput({ host, program }: ProjectFiles, fileName: string): string | undefined {
    return fileName.endsWith(".json") && program.getSourceFile(fileName)
        ? undefined
        : readBesideProgram(host, fileName);
}

type Read = (fileName: string) => string | undefined;

function loadAll(project: ProjectFiles, first: string): Loaded | undefined {
    const inputs = new Map<string, string | undefined>();
    const read: Read = name => (inputs.has(name) ? inputs : inputs.set(name, readInput(project, name))).get(name);
    if (read(first) === undefined) return undefined;
    const files: LoadedFile[] = [];
    // By the real path, so that a circle ends, also through a link.
    const toKey = (name: string): string => getDisk(project.host).realpath?.(name) ?? name;
    const pending = new Map([[toKey(first), first]]);
    for (const fileName of pending.values()) {
        const text = read(fileName)!;
        const values = text.length > maxCharacters ? undefined : parseValuesFile(fileName, text);
        const problems = values ? loadJsonFiles(project, values, read) : [tooLarge("The file", text, maxCharacters)];
        for (const { fileName: written, pos, end } of values?.file.referencedFiles ?? []) {
            const name = ts.getNormalizedAbsolutePath(written, ts.getDirectoryPath(fileName));
            const failure = !/\.d\.ts$/i.test(name)
                ? "is no values file, whose name would end in .d.ts"
                : read(name) === undefined && "was not found";
            if (failure) problems.push({ start: pos, length: end - pos, message: `'${written}' ${failure}.` });
            else if (!pending.has(toKey(name))) pending.set(toKey(name), name);
        }
        files.push({ fileName, text, values, problems });
    }
    return { ...files[0], referenced: files.slice(1), inputs };
}

function tooLarge(subject: string, text: string, limit: number): ValuesProblem {
    const message = `${subject} has ${text.length} characters, and the limit is ${limit}. None of it is used.`;
    return { start: 0, length: 0, message };
}

/** For `keyof typeof import("./en.json")`. The result is what is wrong with those files. */
function loadJsonFiles({ host, program }: ProjectFiles, { file }: ValuesFile, read: Read): ValuesProblem[] {
    const options = { ...program.getCompilerOptions(), resolveJsonModule: true };
    const resolve = (name: string): string | undefined =>
        ts.isExternalModuleNameRelative(name)
            ? ts.getNormalizedAbsolutePath(name, ts.getDirectoryPath(file.fileName))
            : ts.resolveModuleName(name, file.fileName, options, getDisk(host)).resolvedModule?.resolvedFileName;
    return findModuleNames(file).flatMap(node => {
        const fileName = node.text.endsWith(".json") ? resolve(node.text) : undefined;
        const text = fileName?.endsWith(".json") ? read(fileName) : undefined;
        if (text === undefined) return [];
        // On the whole `import("…")`, where the warning that its type was not found would be.
        const place = ts.isLiteralTypeNode(node.parent) ? node.parent.parent : node;
        const span = ts.createTextSpanFromBounds(place.getStart(), place.end);
        if (text.length > maxJsonCharacters) return { ...tooLarge(node.getText(), text, maxJsonCharacters), ...span };
        const error = addJsonModule(file, node.text, fileName!, text).parseDiagnostics.at(0);
        const line = error && error.file.getLineAndCharacterOfPosition(error.start).line + 1;
        return error ? { ...span, message: `${node.getText()} has a syntax error on line ${line}.` } : [];
    });
}
