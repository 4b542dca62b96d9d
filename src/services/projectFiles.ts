// Finds and reads the files beside a project that are in no program.
import ts from "typescript";

export interface ProjectFiles {
    readonly host: ts.LanguageServiceHost & { readonly projectService?: ts.server.ProjectService };
    readonly program: ts.Program;
}

/** A project of tsserver's caches its directories, and passes over changes to a file whose name starts with a dot. */
export function getDisk(host: ProjectFiles["host"]): ts.ModuleResolutionHost {
    return host.projectService?.host ?? host;
}

/** The editor's text if the file is open, and otherwise the disk's. */
export function readBesideProgram(host: ProjectFiles["host"], fileName: string): string | undefined {
    const info = host.projectService?.getScriptInfo(fileName);
    const snapshot = info?.isScriptOpen() ? info.getSnapshot() : undefined;
    return snapshot ? snapshot.getText(0, snapshot.getLength()) : getDisk(host).readFile(fileName);
}

export function getProjectDirectory(program: ts.Program): string {
    const config = program.getCompilerOptions().configFilePath;
    return typeof config === "string" ? ts.getDirectoryPath(config) : program.getCurrentDirectory();
}

/** The files with these names in the nearest folder that has any, from the config's folder up to the workspace's. */
export function findInProject({ host, program }: ProjectFiles, names: readonly string[]): string[] {
    const start = getProjectDirectory(program);
    // An editor names its workspace folder as it opens each file.
    const named = [...(host.projectService?.openFiles.values() ?? [])].filter(root => root !== undefined);
    const roots = named.length ? named : [program.getCurrentDirectory()];
    const ignoresCase = !host.useCaseSensitiveFileNames?.();
    const findIn = (directory: string): string[] | undefined => {
        const isInWorkspace = directory === start || roots.some(root => ts.containsPath(root, directory, ignoresCase));
        const paths = isInWorkspace ? names.map(name => ts.combinePaths(directory, name)) : [];
        const found = paths.filter(path => getDisk(host).fileExists(path));
        return found.length ? found : undefined;
    };
    return ts.forEachAncestorDirectory(start, findIn) ?? [];
}
