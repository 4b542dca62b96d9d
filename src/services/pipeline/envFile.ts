// The names in a project's `.env.example`, as a values file for `process.env` and `import.meta.env`. No value is kept.
import { parse as parseEnv } from "dotenv";
import ts from "typescript";
import { parseAsItIs, type ValuesFile } from "../../compiler/values/valuesFile.ts";
import { envFileNames } from "../../fileNames/fileNames.ts";
import { findInProject, getDisk } from "./projectFiles.ts";
import type { Host, Request } from "./request.ts";

const maxCharacters = 100_000;

interface Loaded {
    readonly fileName: string;
    readonly text: string;
    readonly values: ValuesFile | undefined;
}

const loadedByHost = new WeakMap<Host, Loaded>();
const sources = new WeakMap<ts.SourceFile, Loaded>();

/** The same object while the text is the same. */
export function loadEnvFile({ host, program }: Pick<Request, "host" | "program">): ValuesFile | undefined {
    const fileName = findInProject(host, program, envFileNames);
    const text = fileName === undefined ? undefined : getDisk(host).readFile(fileName);
    if (fileName === undefined || text === undefined) return undefined;
    const last = loadedByHost.get(host);
    if (last?.fileName === fileName && last.text === text) return last.values;

    const isTooLarge = text.length > maxCharacters;
    if (isTooLarge)
        host.log?.(`open-unions: ${fileName} has more than ${maxCharacters} characters, so its names are not offered.`);
    const loaded = { fileName, text, values: isTooLarge ? undefined : parseEnvFile(fileName, text) };
    loadedByHost.set(host, loaded);
    return loaded.values;
}

export function parseEnvFile(fileName: string, text: string): ValuesFile {
    const members = `{ ${Object.keys(parseEnv(text))
        .map(name => `${JSON.stringify(name)}: string;`)
        .join(" ")} }`;
    const values = parseAsItIs(
        `${fileName}.d.ts`,
        `namespace NodeJS { interface ProcessEnv ${members} }\ninterface ImportMetaEnv ${members}`,
    );
    sources.set(values.file, { fileName, text, values });
    return values;
}

/** Where the name is in its `.env.example`, if it comes from one. */
export function getSpanInEnvFile(name: ts.Node): ts.DocumentSpan | undefined {
    const source = sources.get(name.getSourceFile());
    if (!source || !ts.isStringLiteral(name)) return undefined;
    const { fileName, text } = source;
    const starts = ts.computeLineStarts(text);
    const getLine = (index: number): string => text.slice(starts[index], starts[index + 1]);
    const line = Math.max(
        0,
        starts.findIndex((_, index) => name.text in parseEnv(getLine(index))),
    );
    return {
        fileName,
        textSpan: { start: starts[line] + Math.max(0, getLine(line).indexOf(name.text)), length: name.text.length },
    };
}
