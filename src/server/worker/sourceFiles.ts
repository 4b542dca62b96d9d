// Parsed files, which all projects share.
import ts from "typescript";
import { getChangeRange } from "../protocol/changeRange.ts";

const { useCaseSensitiveFileNames } = ts.sys;
const libraryDirectory = ts
    .getDefaultLibFilePath({})
    .replace(/[^/]*$/, "")
    .toLowerCase();

const modes = [ts.JSDocParsingMode.ParseAll, ts.JSDocParsingMode.ParseForTypeErrors];
const [own, foreign] = modes.map(mode => ({
    mode,
    documents: ts.createDocumentRegistry(useCaseSensitiveFileNames, "/", mode),
}));

/** A dependency's doc comments are left unparsed, but for those with a tag: showing them is the other server's job. */
function getShelf(fileName: string): typeof own {
    return fileName.includes("/node_modules/") || fileName.toLowerCase().startsWith(libraryDirectory) ? foreign : own;
}

function forward(
    method: "acquireDocumentWithKey" | "updateDocumentWithKey",
): ts.DocumentRegistry["acquireDocumentWithKey"] {
    return (fileName, path, settings, key, snapshot, version, kind, options) => {
        const { mode, documents } = getShelf(fileName);
        const withMode = typeof options === "object" ? { ...options, jsDocParsingMode: mode } : options;
        return documents[method](fileName, path, settings, key, snapshot, version, kind, withMode);
    };
}

export const registry: ts.DocumentRegistry = {
    ...own.documents,
    acquireDocumentWithKey: forward("acquireDocumentWithKey"),
    updateDocumentWithKey: forward("updateDocumentWithKey"),
    releaseDocumentWithKey: (
        path: ts.Path,
        key: ts.DocumentRegistryBucketKey,
        kind?: ts.ScriptKind,
        format?: ts.ResolutionMode,
    ) => getShelf(path).documents.releaseDocumentWithKey(path, key, kind!, format),
};

/** It tells the parser which part has changed, so that the rest is not parsed again. */
export function createSnapshot(text: string | undefined): ts.IScriptSnapshot | undefined {
    if (text === undefined) return undefined;
    return {
        getText: (start, end) => text.slice(start, end),
        getLength: () => text.length,
        getChangeRange: previous => getChangeRange(previous.getText(0, previous.getLength()), text),
    };
}
