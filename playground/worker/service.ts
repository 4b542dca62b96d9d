// A language service on the playground's one file.
import type ts from "typescript";

export interface Source {
    text: string;
}

export const fileName = "/main.ts";

/** What a test case must say to be compiled as here. The rest is the default there too. */
export const caseOptions = { lib: ["es2022", "dom"], moduleDetection: "force" };

export const preferences: ts.UserPreferences = {
    quotePreference: "double",
    includeCompletionsWithInsertText: true,
    useLabelDetailsInCompletionEntries: true,
};

export function createService(
    compiler: typeof ts,
    libraries: ReadonlyMap<string, string>,
    source: Source,
): ts.LanguageService {
    const json = { ...caseOptions, strict: true, target: "es2022", module: "preserve", types: [] };
    const { options } = compiler.convertCompilerOptionsFromJson(json, "/");
    const readFile = (name: string): string | undefined => (name === fileName ? source.text : libraries.get(name));
    return compiler.createLanguageService({
        getCompilationSettings: () => options,
        getCurrentDirectory: () => "/",
        getDefaultLibFileName: () => "/lib/lib.d.ts",
        getNewLine: () => "\n",
        getScriptFileNames: () => [fileName],
        getScriptVersion: name => (name === fileName ? source.text : ""),
        getScriptSnapshot: name => {
            const text = readFile(name);
            return text === undefined ? undefined : compiler.ScriptSnapshot.fromString(text);
        },
        fileExists: name => readFile(name) !== undefined,
        readFile,
        error: message => console.error(message),
    });
}
