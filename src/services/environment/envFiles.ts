// Turns a project's example files into values files, which give their names to `process.env` and `import.meta.env`.
import ts from "typescript";
import { parseAsItIs, type ValuesFile } from "../../compiler/values/valuesFile.ts";
import { envFileNames } from "../../fileNames/fileNames.ts";
import { findInProject, type ProjectFiles, readBesideProgram } from "../projectFiles.ts";
import { type EnvName, readEnvNames } from "./exampleFile.ts";
import { getExposedPrefixes } from "./vitePrefixes.ts";

const maxCharacters = 100_000;

interface Loaded {
    /** The names and texts of the files, and the prefixes. */
    readonly inputs: readonly string[];
    readonly values: readonly ValuesFile[];
}

const loadedByHost = new WeakMap<ts.LanguageServiceHost, Loaded>();
const spans = new WeakMap<ts.SourceFile, ReadonlyMap<string, ts.DocumentSpan>>();

/** Those of the nearest folder that has any. The same objects while their texts are the same. */
export function loadEnvFiles(project: ProjectFiles): readonly ValuesFile[] {
    const { host } = project;
    const files = findInProject(project, envFileNames).map(fileName => ({
        fileName,
        text: readBesideProgram(host, fileName) ?? "",
    }));
    const prefixes = files.length ? getExposedPrefixes(project) : [];
    const inputs = [...files.flatMap(({ fileName, text }) => [fileName, text]), ...prefixes];
    const last = loadedByHost.get(host);
    if (last && ts.arrayIsEqualTo(last.inputs, inputs)) return last.values;
    const values = files.flatMap(({ fileName, text }) => {
        if (text.length <= maxCharacters) return parseEnvFile(fileName, text, prefixes);
        host.log?.(`open-unions: ${fileName} has more than ${maxCharacters} characters, so its names are not offered.`);
        return [];
    });
    loadedByHost.set(host, { inputs, values });
    return values;
}

export function parseEnvFile(fileName: string, text: string, prefixes: readonly string[] = []): ValuesFile {
    const names = ts
        .group(readEnvNames(text), ({ name }) => name)
        .map(same => same.find(({ docs }) => docs) ?? same[0]);
    const declare = (all: readonly EnvName[]): string =>
        all
            .map(
                ({ name, docs }) =>
                    `${docs && `/** ${docs.replaceAll("*/", "* /")} */`}\n${JSON.stringify(name)}: string;`,
            )
            .join("\n");
    const exposed = names.filter(({ name }) => prefixes.some(prefix => name.startsWith(prefix)));
    const values = parseAsItIs(
        `${fileName}.d.ts`,
        `namespace NodeJS { interface ProcessEnv {\n${declare(names)} } }\ninterface ImportMetaEnv {\n${declare(exposed)} }`,
    );
    spans.set(
        values.file,
        new Map(names.map(({ name, start }) => [name, { fileName, textSpan: { start, length: name.length } }])),
    );
    return values;
}

/** Where the name is in its example file, if it comes from one. */
export function getSpanInEnvFile(name: ts.Node): ts.DocumentSpan | undefined {
    return ts.isStringLiteral(name) ? spans.get(name.getSourceFile())?.get(name.text) : undefined;
}
