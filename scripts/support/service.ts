import type ts from "typescript";
import { getChangeRange } from "../../src/server/protocol/changeRange.ts";
import type { Host } from "../../src/services/pipeline/request.ts";
import type { TypeScript } from "./packages.ts";
import type { CheckerSettings } from "../../src/compiler/checkers/programState.ts";

export interface ServiceProject {
    readonly directory: string;
    readonly fileNames: readonly string[];
    readonly options: ts.CompilerOptions;
    readonly projectReferences?: readonly ts.ProjectReference[];
    /** In place of their declaration files, which may not be built. */
    readonly readsReferencedSources?: boolean;
    /** Files that are not on disk, or that differ from it. */
    readonly files?: ReadonlyMap<string, string>;
    /** Changes a file from disk as it is read. */
    readonly rewrite?: (fileName: string, text: string) => string;
    readonly cancellationToken?: ts.HostCancellationToken;
    /** Gets what would go to the server log. Without it, a failure of the origin checker is thrown, so that it cannot hide. */
    readonly onError?: (message: string) => void;
    readonly onLog?: (message: string) => void;
    readonly openUnions?: CheckerSettings;
    /** Reuses the nodes of an edited file, as in an editor. That spoils the old tree for any other service that has it. */
    readonly isIncremental?: boolean;
    /** Resolves all imports again after each edit, as an editor does after an install. */
    readonly resolvesAgain?: boolean;
}

/** A language service in this process. An edit to `files` shows at the next request. */
export function createService(
    compiler: TypeScript,
    project: ServiceProject,
    registry?: ts.DocumentRegistry,
): ts.LanguageService {
    const { files = new Map<string, string>(), rewrite = (_, text) => text, cancellationToken } = project;
    const readFile = (name: string): string | undefined => {
        const text = files.has(name) ? undefined : compiler.sys.readFile(name);
        return text === undefined ? files.get(name) : rewrite(name, text);
    };
    const host: Host = {
        openUnions: project.openUnions,
        log: project.onLog,
        getCurrentDirectory: () => project.directory,
        getCompilationSettings: () => project.options,
        getProjectReferences: () => project.projectReferences,
        getScriptFileNames: () => [...project.fileNames],
        // Comparing every file at every request is slow, and only `files` can change.
        getProjectVersion: () => [...files.values()].join("\0") || "disk",
        getScriptVersion: name => files.get(name) ?? "disk",
        getScriptSnapshot: name => {
            const text = readFile(name);
            return text === undefined ? undefined : createSnapshot(text, project);
        },
        getDefaultLibFileName: options => compiler.getDefaultLibFilePath(options),
        getCancellationToken: cancellationToken && (() => cancellationToken),
        getNewLine: () => "\n",
        useCaseSensitiveFileNames: () => compiler.sys.useCaseSensitiveFileNames,
        fileExists: name => files.has(name) || compiler.sys.fileExists(name),
        realpath: name => (files.has(name) ? name : (compiler.sys.realpath?.(name) ?? name)),
        getDirectories: name => compiler.sys.getDirectories(name),
        readDirectory: (...args) => compiler.sys.readDirectory(...args),
        ...(project.readsReferencedSources && { useSourceOfProjectReferenceRedirect: () => true }),
        ...(project.resolvesAgain && { hasInvalidatedResolutions: () => true }),
        readFile,
        error:
            project.onError ??
            (message => {
                throw new Error(message);
            }),
    };
    return compiler.createLanguageService(host, registry);
}

function createSnapshot(text: string, { isIncremental }: ServiceProject): ts.IScriptSnapshot {
    return {
        getText: (start, end) => text.slice(start, end),
        getLength: () => text.length,
        getChangeRange: previous =>
            isIncremental ? getChangeRange(previous.getText(0, previous.getLength()), text) : undefined,
    };
}
