// The two language services on the playground's document.
import type ts from "typescript";
import { getRootNames } from "./directives.ts";
import { type Document, getCompilerOptions } from "./document.ts";
import type { Pack } from "./typings.ts";

export const preferences: ts.UserPreferences = {
    quotePreference: "double",
    includeCompletionsWithInsertText: true,
    useLabelDetailsInCompletionEntries: true,
};

export interface Side {
    readonly compiler: typeof ts;
    readonly host: ts.LanguageServiceHost;
    readonly service: ts.LanguageService;
}

/** It lasts while the options, the packs and the names of the files stay. `document` follows the edits. */
export interface Project {
    document: Document;
    readonly packs: readonly Pack[];
    readonly fork: Side;
    readonly stock: Side;
}

export function createProject(
    compilers: Record<"fork" | "stock", typeof ts>,
    document: Document,
    packs: readonly Pack[],
    typings: ReadonlyMap<string, string>,
): Project {
    const getOwn = (name: string): string | undefined => project.document.files.get(name)?.text;
    const readFile = (name: string): string | undefined => getOwn(name) ?? typings.get(name);
    const createSide = (compiler: typeof ts): Side => {
        const options = getCompilerOptions(compiler, {
            ...document.options,
            types: packs.includes("node") ? ["node"] : [],
        });
        const host: ts.LanguageServiceHost = {
            getCompilationSettings: () => options,
            getCurrentDirectory: () => "/",
            getDefaultLibFileName: () => "/lib/lib.d.ts",
            getNewLine: () => "\n",
            getScriptFileNames: () => getRootNames(document.files).filter(name => !name.endsWith(".json")),
            getScriptVersion: name => getOwn(name) ?? "",
            getScriptSnapshot: name => {
                const text = readFile(name);
                return text === undefined ? undefined : compiler.ScriptSnapshot.fromString(text);
            },
            fileExists: name => readFile(name) !== undefined,
            readFile,
            useCaseSensitiveFileNames: () => true,
            error: message => console.error(message),
        };
        return { compiler, host, service: compiler.createLanguageService(host) };
    };
    const project: Project = { document, packs, fork: createSide(compilers.fork), stock: createSide(compilers.stock) };
    return project;
}

export function canBeKept(project: Project, document: Document, packs: readonly Pack[]): boolean {
    const describe = ({ options, files }: Document): string => JSON.stringify([options, ...files.keys()]);
    return describe(project.document) === describe(document) && project.packs.join() === packs.join();
}

/** A values file, for one, is not. */
export function isInProgram({ service }: Side, fileName: string): boolean {
    return !fileName.endsWith(".json") && !!service.getProgram()!.getSourceFile(fileName);
}
