// The disk, as upstream's project service sees it.
import { basename, dirname } from "node:path/posix";
import ts from "typescript";
import type { Watchers } from "./watchers.ts";
import { isComponent } from "../components/frameworks.ts";
import { shimsDirectory } from "../components/generator.ts";
import { toDeclarationName } from "./components.ts";

/** `documents` has the text of each open file, by `toKey`. */
export function createServerHost(
    documents: ReadonlyMap<string, { fileName: string; text: string }>,
    { watchFile, watchDirectory }: Pick<Watchers, "watchFile" | "watchDirectory">,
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
        watchDirectory: (path, onChange, ...options) =>
            watchDirectory(path, withDeclarationNames(onChange), ...options),
        setImmediate,
        clearImmediate,
        // Without this, the project service loads no plugin.
        require: undefined,
        // A file that is not saved yet belongs to the config that will list it.
        fileExists: name => documents.has(toKey(name)) || sys.fileExists(findShim(name)),
        readDirectory: (directory, ...rest) => [...sys.readDirectory(directory, ...rest), ...getOpenFilesIn(directory)],
        readFile(name, encoding) {
            onRead();
            const text = documents.get(toKey(name))?.text ?? sys.readFile(findShim(name), encoding);
            return text && name.endsWith(".json") ? readLaterYearsAsEsNext(name, text) : text;
        },
    };
}

function findShim(name: string): string {
    return name.includes(shimsDirectory) ? `${__dirname}/types/${basename(name)}` : name;
}

/** An import of a component that is missing waits for the name that upstream looked for. */
function withDeclarationNames(onChange: ts.DirectoryWatcherCallback): ts.DirectoryWatcherCallback {
    return name => {
        onChange(name);
        if (isComponent(name)) onChange(toDeclarationName(name));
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
