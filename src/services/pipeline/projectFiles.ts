// Finds the files beside a project that are in no program.
import ts from "typescript";
import type { Host } from "./request.ts";

/** A project of tsserver's caches its directories, and passes over changes to a file whose name starts with a dot. */
export function getDisk(host: Host): ts.ModuleResolutionHost {
    return host.projectService?.host ?? host;
}

export function getProjectDirectory(program: ts.Program): string {
    const config = program.getCompilerOptions().configFilePath;
    return typeof config === "string" ? ts.getDirectoryPath(config) : program.getCurrentDirectory();
}

/** The nearest file with one of the names, from the config's folder up to the workspace's. */
export function findInProject(host: Host, program: ts.Program, names: readonly string[]): string | undefined {
    const start = getProjectDirectory(program);
    // An editor names its workspace folder as it opens each file.
    const named = [...(host.projectService?.openFiles.values() ?? [])].filter(root => root !== undefined);
    const roots = named.length ? named : [program.getCurrentDirectory()];
    const ignoresCase = !host.useCaseSensitiveFileNames?.();
    return ts.forEachAncestorDirectory(start, directory => {
        const isInWorkspace = directory === start || roots.some(root => ts.containsPath(root, directory, ignoresCase));
        const paths = isInWorkspace ? names.map(name => ts.combinePaths(directory, name)) : [];
        return paths.find(path => getDisk(host).fileExists(path));
    });
}
