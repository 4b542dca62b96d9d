// Reads the editor's text as a case: its files and its options. Each file is one stretch of the text, so offsets only shift.
import ts from "typescript";
import { isBesideProgram } from "../../src/fileNames/fileNames.ts";
import { defaultOptions, type Directive, getFileName, readDirective, toOption } from "./directives.ts";

export interface DocumentFile {
    readonly name: string;
    /** Where it starts in the editor's text. */
    readonly start: number;
    readonly text: string;
}

/** A line that looks like a directive, and does not do what it seems to. */
export interface Mistake extends ts.TextSpan {
    /** Whether it starts a file all the same. */
    readonly startsFile?: boolean;
    readonly message: string;
}

export interface Document {
    readonly text: string;
    readonly files: ReadonlyMap<string, DocumentFile>;
    /** Those that differ from a case's defaults, as JSON. */
    readonly options: Readonly<Record<string, unknown>>;
    readonly mistakes: readonly Mistake[];
    /** Whether the code has JSX that is React's. */
    readonly usesReactJsx: boolean;
}

export const playgroundOptions = { lib: ["es2022", "dom"], moduleDetection: "force" };

/** These are for the test harness alone. */
const ignored = ["keepsImports", "skipOn", "typings"];

export function readDocument(text: string): Document {
    const starts = [{ name: "", start: 0, lineStart: 0 }];
    const written: Record<string, unknown> = {};
    const mistakes: Mistake[] = [];
    for (const { 0: line, index: lineStart } of text.matchAll(/^[ \t]*\/\/.*/gm)) {
        const directive = readDirective(line.trimStart());
        if (!directive || ignored.includes(directive.name)) continue;
        const name = getFileName(directive);
        const report = (message: string, startsFile = false): number =>
            mistakes.push({ start: lineStart, length: line.length, message, startsFile });
        const message = name === undefined ? checkOption(directive) : checkFileName(name, starts);
        if (!line.startsWith("//")) {
            // `// @todo: later` is an ordinary comment.
            if (name || !message) report(`'// @${directive.name}:' works only at the start of its line.`);
        } else if (message) report(message);
        else if (name) {
            starts.push({ name, start: lineStart + line.length + 1, lineStart });
            const atRoot = name.slice(name.lastIndexOf("/"));
            if (isBesideProgram(name) && name !== atRoot)
                report(`${name} is not read. It must lie at the project's root, as ${atRoot}.`, true);
        } else Object.assign(written, toOption(directive));
    }
    const files = starts.map(({ name, start }, index) => {
        // In a case, every file ends with a line break.
        const own = text.slice(start, starts.at(index + 1)?.lineStart).replace(/(?<=[^\n])$/, "\n");
        return { name: name || (hasJsx(own) ? "/main.tsx" : "/main.ts"), start, text: own };
    });
    const [first, ...named] = files;
    // Code before the first `@filename` line needs a file, even where a later one takes its usual name.
    if (named.some(({ name }) => name === first.name))
        files[0] = { ...first, name: first.name.replace("main", "start") };
    const hasOwnJsx = "jsx" in written || /\bnamespace JSX\b/.test(text);
    const usesReactJsx = !hasOwnJsx && files.some(file => /\.[jt]sx$/.test(file.name) && hasJsx(file.text));
    const options = { ...playgroundOptions, ...(usesReactJsx && { jsx: "react-jsx" }), ...written };
    return { text, files: new Map(files.map(file => [file.name, file])), options, mistakes, usesReactJsx };
}

export function getCompilerOptions(compiler: typeof ts, json: object): ts.CompilerOptions {
    return compiler.convertCompilerOptionsFromJson({ ...defaultOptions, ...json }, "/").options;
}

/** Nothing on a `@filename` line. */
export function findFileAt({ files }: Document, position: number): DocumentFile | undefined {
    const all = [...files.values()];
    return all.find(
        file => file.start <= position && (position < file.start + file.text.length || file === all.at(-1)),
    );
}

function checkFileName(name: string, others: readonly { name: string }[]): string | undefined {
    if (others.some(other => other.name === name)) return `There is a file ${name} already.`;
    const isKnown = /\.([cm]?[jt]s|[jt]sx|json)$|\/\.env(\.\w+)?$/.test(name);
    return isKnown ? undefined : "Name a TypeScript, JavaScript or JSON file, such as /colors.ts.";
}

function checkOption(directive: Directive): string | undefined {
    const option = toOption(directive);
    if (!option) return `There is no compiler option '${directive.name}'.`;
    const [error] = ts.convertCompilerOptionsFromJson(option, "/").errors as (ts.Diagnostic | undefined)[];
    return error && ts.flattenDiagnosticMessageText(error.messageText, " ");
}

/** `<T>value` and `<T>(a: T) => a` parse better without JSX, and `<p>text</p>` with it. */
function hasJsx(text: string): boolean {
    if (!/<[A-Za-z>]/.test(text)) return false;
    const countErrors = (name: string): number =>
        ts.createSourceFile(name, text, ts.ScriptTarget.Latest).parseDiagnostics.length;
    return countErrors("a.tsx") < countErrors("a.ts");
}
