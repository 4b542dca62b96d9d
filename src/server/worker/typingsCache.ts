// The typings that the editor's tsserver has acquired for JavaScript projects. We read its cache, and download nothing.
import { homedir } from "node:os";
import ts from "typescript";

function getCacheRoot(): string {
    const { LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
    if (process.platform === "win32") return `${LOCALAPPDATA}/Microsoft/TypeScript`;
    return `${XDG_CACHE_HOME || `${homedir()}/${process.platform === "darwin" ? "Library/Caches" : ".cache"}`}/typescript`;
}

/** Each version of TypeScript has a folder of its own, such as `6.0`. The editor's is most likely the newest. */
function findCache(): string | undefined {
    const root = ts.server.toNormalizedPath(getCacheRoot());
    const versions = ts.sys.directoryExists(root) ? ts.sys.getDirectories(root) : [];
    return versions
        .sort((first, second) => second.localeCompare(first, "en", { numeric: true }))
        .map(version => `${root}/${version}`)
        .find(folder => ts.sys.directoryExists(`${folder}/node_modules/@types`));
}

export function createTypingsReader(): ts.server.ITypingsInstaller {
    const cache = findCache();
    if (!cache) return ts.server.nullTypingsInstaller;
    return {
        ...ts.server.nullTypingsInstaller,
        // Imports are resolved in here.
        globalTypingsCacheLocation: cache,
        // Typings for globals, such as jQuery's, are found from `package.json` and from the names of files.
        enqueueInstallTypingsRequest(project, acquisition, unresolvedImports) {
            const { newTypingNames } = ts.JsTyping.discoverTypings(
                ts.sys,
                undefined,
                project.getFileNames(true, true),
                project.getCurrentDirectory(),
                new Map(),
                new Map(),
                acquisition,
                unresolvedImports,
                new Map(),
                project.getCompilationSettings(),
            );
            const files = newTypingNames.map(
                name => `${cache}/node_modules/@types/${ts.mangleScopedPackageName(name)}/index.d.ts`,
            );
            const cached = files.filter(file => ts.sys.fileExists(file));
            project.updateTypingFiles(project.getCompilationSettings(), acquisition, unresolvedImports, cached);
        },
    };
}
