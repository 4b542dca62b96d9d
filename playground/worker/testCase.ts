// Writes the code as a case file that expects today's answers. docs/contributing.md describes the format.
import ts from "typescript";
import { compareLists } from "./comparison.ts";
import { caseOptions, fileName, preferences, type Source } from "./service.ts";

interface Expectation {
    readonly position: number;
    readonly verb: string;
    readonly wanted: readonly string[];
}

const maxNames = 20;

export function makeTestCase(
    source: Source,
    fork: ts.LanguageService,
    stock: ts.LanguageService,
    cursor: number,
): string {
    const position = disarm(source, cursor);
    const expectations = [...expectAtCursor(fork, stock, position), ...expectDiagnostics(fork, stock)];
    const positions = [...new Set(expectations.map(each => each.position))].sort((first, second) => first - second);
    const code = positions.reduceRight(
        (text, at, index) => `${text.slice(0, at)}/*${index + 1}*/${text.slice(at)}`,
        source.text,
    );
    return [
        "// Say in one line what this case shows.",
        ...Object.entries(caseOptions).map(([name, value]) => `// @${name}: ${String(value)}`),
        ...(source.text.includes("@suggest") ? ["// @keepsImports: true"] : []),
        code.replace(/\n$/, ""),
        ...expectations.map(
            ({ position, verb, wanted }) => `//? ${positions.indexOf(position) + 1} ${verb} ${JSON.stringify(wanted)}`,
        ),
        "",
    ].join("\n");
}

/** Puts a space in what a case would read as its own: a numbered comment, `// @name:` or `//?`. Returns the new cursor. */
function disarm(source: Source, cursor: number): number {
    let moved = cursor;
    source.text = source.text.replace(/(?<=\/\*)(?=\d+\*\/)|^(?=\/\/(?:\?|\s*@(?!ts-)\w+\s*:))/gm, (_, at: number) => {
        if (at <= cursor) moved++;
        return " ";
    });
    return moved;
}

function expectAtCursor(fork: ts.LanguageService, stock: ts.LanguageService, position: number): Expectation[] {
    const expectations: Expectation[] = [];
    const { added } = compareLists(fork, stock, position);
    const entries = fork.getCompletionsAtPosition(fileName, position, preferences)?.entries ?? [];
    const isValue = ({ kind }: ts.CompletionEntry): boolean => kind === ts.ScriptElementKind.string;
    const names = entries.map(({ name }) => name);
    if (entries.length && entries.length <= maxNames && entries.every(isValue))
        expectations.push({ position, verb: "offers", wanted: names });
    else if (added.length)
        expectations.push({ position, verb: "includes", wanted: added.slice(0, maxNames).map(unquote) });
    else if (!entries.length) expectations.push({ position, verb: "offers", wanted: [] });

    const [ours, theirs] = [fork, stock].map(service =>
        ts.displayPartsToString(service.getQuickInfoAtPosition(fileName, position)?.documentation),
    );
    const line = ours.startsWith(theirs) ? ours.slice(theirs.length).trim() : "";
    if (line) expectations.push({ position, verb: "hover", wanted: [line] });
    return expectations.length ? expectations : [{ position, verb: "hover-lacks", wanted: ["Also allowed"] }];
}

function unquote(name: string): string {
    return name.replace(/^"(.*)"$/, "$1");
}

/** The hints, and the errors in tags. */
function expectDiagnostics(fork: ts.LanguageService, stock: ts.LanguageService): Expectation[] {
    const methods = { error: "getSemanticDiagnostics", hint: "getSuggestionDiagnostics" } as const;
    return Object.entries(methods).flatMap(([verb, method]) => {
        const official = stock[method](fileName);
        return fork[method](fileName)
            .filter(({ start, code }) => !official.some(other => other.start === start && other.code === code))
            .map(({ start = 0, messageText }) => ({
                position: start,
                verb,
                wanted: [ts.flattenDiagnosticMessageText(messageText, "\n")],
            }));
    });
}
