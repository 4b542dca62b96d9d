// Writes the code as a case file that expects today's answers. docs/contributing.md describes the format.
import ts from "typescript";
import { compareLists } from "./comparison.ts";
import { readDirective } from "./directives.ts";
import { type DocumentFile, findFileAt, readDocument } from "./document.ts";
import { isInProgram, preferences, type Project } from "./service.ts";

interface Expectation {
    /** In the editor's text. */
    readonly position: number;
    readonly verb: string;
    readonly wanted: readonly string[];
}

interface Code {
    readonly text: string;
    readonly cursor: number;
}

const maxNames = 20;

export function makeTestCase(project: Project, cursor: number): string {
    const { document } = project;
    const disarmed = disarm(makeRoomForMarker(project, cursor));
    // The spaces move the code, so the answers must be for the new text.
    project.document = readDocument(disarmed.text);
    try {
        return writeCase(project, disarmed.cursor);
    } finally {
        project.document = document;
    }
}

/** A marker can stand neither in a values file nor in a directive. */
function makeRoomForMarker({ document, fork }: Project, wanted: number): Code {
    const { text } = document;
    const file = findFileAt(document, wanted);
    const cursor = file && isInProgram(fork, file.name) ? wanted : 0;
    const lineStart = text.slice(0, cursor).lastIndexOf("\n") + 1;
    if (!readDirective(text.slice(lineStart).split("\n")[0])) return { text, cursor };
    return { text: `${text.slice(0, lineStart)}\n${text.slice(lineStart)}`, cursor: lineStart };
}

function writeCase(project: Project, cursor: number): string {
    const { text, files, options } = project.document;
    const inProgram = [...files.values()].filter(({ name }) => isInProgram(project.fork, name));
    const file = findFileAt(project.document, cursor)!;
    const offset = cursor - file.start;
    const expectations = [
        ...expectAtCursor(project, file, offset),
        ...inProgram.flatMap(each => expectDiagnostics(project, each)),
    ];
    const positions = [...new Set(expectations.map(each => each.position))].sort((first, second) => first - second);
    const code = positions.reduceRight(
        (marked, at, index) => `${marked.slice(0, at)}/*${index + 1}*/${marked.slice(at)}`,
        text,
    );
    const typings = project.packs.filter(pack => !pack.endsWith("libraries"));
    const [firstName] = files.keys();
    const lines = [
        ...Object.entries(options).map(([name, value]) => `// @${name}: ${String(value)}`),
        ...(typings.length ? [`// @typings: ${typings.join(",")}`] : []),
        ...(text.includes("@suggest") ? ["// @keepsImports: true"] : []),
        ...(firstName === "/main.ts" ? [] : [`// @filename: ${firstName}`]),
    ];
    return [
        "// Say in one line what this case shows.",
        ...lines.filter(line => !text.split("\n").includes(line)),
        code.replace(/\n$/, ""),
        ...expectations.map(
            ({ position, verb, wanted }) => `//? ${positions.indexOf(position) + 1} ${verb} ${JSON.stringify(wanted)}`,
        ),
        "",
    ].join("\n");
}

/** Puts a space in what a case would read as its own: a numbered comment, `//?`, or a directive that is wrong. */
function disarm({ text, cursor }: Code): Code {
    const places = [...text.matchAll(/(?<=\/\*)(?=\d+\*\/)|^(?=\/\/\?)/gm)].map(({ index }) => index);
    places.push(
        ...readDocument(text)
            .mistakes.filter(({ startsFile }) => !startsFile)
            .map(({ start }) => start),
    );
    places.sort((first, second) => first - second);
    return {
        text: places.reduceRight((spaced, at) => `${spaced.slice(0, at)} ${spaced.slice(at)}`, text),
        cursor: cursor + places.filter(at => at <= cursor).length,
    };
}

function expectAtCursor(project: Project, file: DocumentFile, offset: number): Expectation[] {
    const position = file.start + offset;
    const expectations: Expectation[] = [];
    const { added } = compareLists(project, file.name, offset);
    const { service } = project.fork;
    const entries = service.getCompletionsAtPosition(file.name, offset, preferences)?.entries ?? [];
    const isInString = ts.isInString(service.getProgram()!.getSourceFile(file.name)!, offset);
    const isValue = ({ kind }: ts.CompletionEntry): boolean => isInString && kind === ts.ScriptElementKind.string;
    if (entries.length <= maxNames && entries.every(isValue))
        expectations.push({ position, verb: "offers", wanted: entries.map(({ name }) => name) });
    else if (added.length)
        expectations.push({ position, verb: "includes", wanted: added.slice(0, maxNames).map(unquote) });

    const [ours, theirs] = [project.fork, project.stock].map(side =>
        ts.displayPartsToString(side.service.getQuickInfoAtPosition(file.name, offset)?.documentation),
    );
    const line = ours.startsWith(theirs) ? ours.slice(theirs.length).trim().split("\n")[0] : "";
    if (line) expectations.push({ position, verb: "hover", wanted: [line] });
    return expectations.length ? expectations : [{ position, verb: "hover-lacks", wanted: ["Also allowed"] }];
}

function unquote(name: string): string {
    return name.replace(/^"(.*)"$/, "$1");
}

/** The hints, and the errors in tags. */
function expectDiagnostics({ fork, stock }: Project, file: DocumentFile): Expectation[] {
    const methods = { error: "getSemanticDiagnostics", hint: "getSuggestionDiagnostics" } as const;
    return Object.entries(methods).flatMap(([verb, method]) => {
        const official = stock.service[method](file.name);
        return fork.service[method](file.name)
            .filter(({ start, code }) => !official.some(other => other.start === start && other.code === code))
            .map(({ start = 0, messageText }) => ({
                position: file.start + start,
                verb,
                wanted: [ts.flattenDiagnosticMessageText(messageText, "\n")],
            }));
    });
}
