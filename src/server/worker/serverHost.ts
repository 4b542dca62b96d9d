// The disk, as upstream's project service sees it.
import { dirname } from "node:path/posix";
import ts from "typescript";
import type { Watchers } from "./watchers.ts";

/** `documents` has the text of each open file, by `toKey`. */
export function createServerHost(
    documents: ReadonlyMap<string, { fileName: string; text: string }>,
    { watchFile, watchDirectory }: Watchers,
    onRead: () => void,
): ts.server.ServerHost {
    const { sys } = ts;
    const getOpenFilesIn = (directory: string): string[] =>
        [...documents.values()]
            .map(({ fileName }) => fileName)
            .filter(fileName => toKey(dirname(fileName)) === toKey(directory) && !sys.fileExists(fileName));
    return {
        ...(sys as ts.server.ServerHost),
        watchFile,
        watchDirectory,
        setImmediate,
        clearImmediate,
        // Without this, the project service loads no plugin.
        require: undefined,
        // A file that is not saved yet belongs to the config that will list it.
        fileExists: name => documents.has(toKey(name)) || sys.fileExists(name),
        readDirectory: (directory, ...rest) => [...sys.readDirectory(directory, ...rest), ...getOpenFilesIn(directory)],
        readFile(name, encoding) {
            onRead();
            const text = documents.get(toKey(name))?.text ?? sys.readFile(name, encoding);
            return text && name.endsWith(".json") ? readLaterYearsAsEsNext(name, text) : text;
        },
    };
}

/** The same for two spellings of one file, where the disk ignores case. */
export function toKey(fileName: string): string {
    return ts.sys.useCaseSensitiveFileNames ? fileName : fileName.toLowerCase();
}

/** TypeScript 7 knows `"lib": ["es2026"]`. This compiler would load no library at all for it. */
function readLaterYearsAsEsNext(fileName: string, text: string): string {
    const isConfig = text.includes('"compilerOptions"') && !fileName.endsWith("/package.json");
    return isConfig ? text.replace(/"es20(?:2[6-9]|[3-9]\d)(?:\.[\w.]+)?"/gi, '"esnext"') : text;
}
