// Parsed files, which all projects share. A dependency's doc comments are left unparsed, but for those with a tag:
// showing them is the other server's job.
import ts from "typescript";

export function createRegistry(host: ts.server.ServerHost): ts.DocumentRegistry {
    const libraryDirectory = ts
        .getDefaultLibFilePath({})
        .replace(/[^/]*$/, "")
        .toLowerCase();
    const [own, dependencies] = [ts.JSDocParsingMode.ParseAll, ts.JSDocParsingMode.ParseForTypeErrors].map(mode => ({
        mode,
        registry: ts.createDocumentRegistry(host.useCaseSensitiveFileNames, host.getCurrentDirectory(), mode),
    }));
    const choose = (fileName: string): typeof own =>
        fileName.includes("/node_modules/") || fileName.toLowerCase().startsWith(libraryDirectory) ? dependencies : own;
    const forward =
        (method: "acquireDocumentWithKey" | "updateDocumentWithKey"): ts.DocumentRegistry[typeof method] =>
        (fileName, path, settings, key, snapshot, version, kind, options) => {
            const { mode, registry } = choose(fileName);
            const withMode = typeof options === "object" ? { ...options, jsDocParsingMode: mode } : options;
            return registry[method](fileName, path, settings, key, snapshot, version, kind, withMode);
        };
    return {
        ...own.registry,
        acquireDocumentWithKey: forward("acquireDocumentWithKey"),
        updateDocumentWithKey: forward("updateDocumentWithKey"),
        releaseDocumentWithKey: (
            path: ts.Path,
            key: ts.DocumentRegistryBucketKey,
            kind?: ts.ScriptKind,
            format?: ts.ResolutionMode,
        ) => choose(path).registry.releaseDocumentWithKey(path, key, kind!, format),
    };
}
