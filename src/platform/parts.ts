// The built-in values come in parts. Each is a values file, which is parsed only once a checker meets one of its names.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export interface Part {
    /** Joined, these are its text. One that several parts have is stored once. */
    readonly pieces: readonly string[];
    /**
     * Whether each member is declared by the very type that its entry names. The part is then needed only where a checker
     * meets that member: `localeCompare`, and not every `String`. A file says so with the line `// @byMember`.
     */
    readonly isByMember?: boolean;
}

/** Gives a file of `values/`, or a generated set such as `generated/locales`, after the ones that it references. */
export type ReadPieces = (name: string) => string[];

const valuesDirectory = join(dirname(fileURLToPath(import.meta.url)), "values");

export function createReader(generated: Readonly<Record<string, string>>): ReadPieces {
    const read = (name: string): string[] => {
        const text = name.startsWith("generated/")
            ? generated[name.slice("generated/".length)]
            : readFileSync(join(valuesDirectory, name), "utf8").replaceAll("\r\n", "\n");
        const referenced = ts.preProcessFile(text).referencedFiles.flatMap(({ fileName }) => read(fileName));
        return [...new Set([...referenced, text])];
    };
    return read;
}

export function getWrittenParts(read: ReadPieces): Part[] {
    const names = readdirSync(valuesDirectory).filter(name => name.endsWith(".d.ts"));
    return names
        .sort()
        .map(read)
        .map(pieces => ({ pieces, isByMember: /^\/\/ @byMember$/m.test(pieces.at(-1)!) }));
}
