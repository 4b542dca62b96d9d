// Parses a values file. It is in no program, so it is bound here, and no checker merges its names with the real ones.
import ts from "typescript";
import { forEachDescendant, getNamesIn } from "../treeWalks.ts";
import { type Contents, readEntries } from "./entries.ts";

export interface ValuesFile extends Contents {
    /** A line that spoils the parse of others is blank here. */
    readonly file: ts.SourceFile;
    /** As it is written. */
    readonly text: string;
    /** One for each line that does not parse. */
    readonly syntaxErrors: readonly (ts.TextSpan & { readonly message: string })[];
    /** The modules that it has entries for, or takes types from. */
    readonly moduleNames: readonly string[];
    /** The names that its types refer to. What it declares under such a name is a helper. */
    readonly usedNames: ReadonlySet<string>;
    readonly wantsBuiltIns: boolean;
}

/** Each costs a few more parses of the file. */
const mostMendedLines = 5;

export const builtInFileName = "/built-in/.open-unions.d.ts";

const valuesFiles = new WeakSet<ts.SourceFile>();

export function isValuesFile(file: ts.SourceFile): boolean {
    return valuesFiles.has(file);
}

export function parseValuesFile(fileName: string, text: string): ValuesFile {
    let values = parseAsItIs(fileName, text);
    const leftOut: ValuesFile["syntaxErrors"][number][] = [];
    while (values.syntaxErrors.length && leftOut.length < mostMendedLines) {
        const mended = leaveOutBrokenLine(values);
        if (!mended) break;
        leftOut.push({ ...mended.line, message: values.syntaxErrors[0].message });
        values = mended.values;
    }
    return { ...values, text, syntaxErrors: [...leftOut, ...values.syntaxErrors] };
}

export function parseAsItIs(fileName: string, text: string): ValuesFile {
    // As a module, its names stay its own and can refer to each other.
    const setExternalModuleIndicator = (parsed: ts.SourceFile): void => void (parsed.externalModuleIndicator = true);
    const options = { languageVersion: ts.ScriptTarget.Latest, setExternalModuleIndicator };
    const file = ts.createSourceFile(fileName, text, options, true, ts.ScriptKind.TS);
    Object.assign(file, { path: fileName, resolvedPath: fileName, imports: [], moduleAugmentations: [] });
    ts.bindSourceFile(file, {});
    valuesFiles.add(file);

    const usedNames = new Set(getNamesIn(file).map(name => ts.getFirstIdentifier(name).text));
    forEachDescendant(file, node => {
        if (ts.isExpressionWithTypeArguments(node)) usedNames.add(node.expression.getText());
    });
    const turnsOffBuiltIns = ({ pos, end }: ts.CommentRange): boolean =>
        text.slice(pos + "//".length, end).trim() === "@no-built-in-values";
    return {
        ...readEntries(file, usedNames, fileName === builtInFileName),
        file,
        text,
        syntaxErrors: getSyntaxErrors(file),
        moduleNames: [...new Set(findModuleNames(file).map(name => name.text))],
        usedNames,
        wantsBuiltIns: !ts.getLeadingCommentRanges(text, 0)?.some(turnsOffBuiltIns),
    };
}

function getSyntaxErrors(file: ts.SourceFile): ValuesFile["syntaxErrors"] {
    const lines = new Set<number>();
    return file.parseDiagnostics.flatMap(({ start, length, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start);
        if (lines.has(line)) return [];
        lines.add(line);
        return { start, length, message: `Syntax error: ${ts.flattenDiagnosticMessageText(messageText, " ")}` };
    });
}

export function findModuleNames(file: ts.SourceFile): ts.StringLiteral[] {
    const names: ts.StringLiteral[] = [];
    forEachDescendant(file, node => {
        if (!ts.isStringLiteral(node)) return;
        const { parent } = node;
        const isImported = ts.isImportDeclaration(parent) || ts.isExternalModuleReference(parent);
        if (isImported || ts.isModuleDeclaration(parent) || ts.isImportTypeNode(parent.parent)) names.push(node);
    });
    return names;
}

/**
 * After `function send(how: "post" |`, the parser takes the next entries for more of that one.
 * This finds a line without which the file has fewer errors, if that line spoils others.
 */
function leaveOutBrokenLine(values: ValuesFile): { values: ValuesFile; line: ts.TextSpan } | undefined {
    const { fileName, text, parseDiagnostics } = values.file;
    const describe = ({ entries }: ValuesFile): string[] =>
        entries.map(
            ({ module, segments, type }) => `${module?.pos} ${segments.map(({ node }) => node.end).join()} ${type.end}`,
        );
    const known = new Set(describe(values));
    const attempts = getSuspectLines(values).map(line => {
        const blanked = text.slice(0, line.start) + " ".repeat(line.length) + text.slice(line.start + line.length);
        return { line, values: parseAsItIs(fileName, blanked) };
    });
    const countErrors = (attempt: (typeof attempts)[number]): number => attempt.values.file.parseDiagnostics.length;
    const [best] = attempts.sort((first, second) => countErrors(first) - countErrors(second));
    if (!best || countErrors(best) >= parseDiagnostics.length) return undefined;
    const spoilsOtherLines = values.syntaxErrors.some(
        ({ start }) => !ts.textSpanContainsPosition({ ...best.line, length: best.line.length + 1 }, start),
    );
    return spoilsOtherLines || describe(best.values).some(entry => !known.has(entry)) ? best : undefined;
}

/** The line of the first error, the one before it, and the last ones that open a block with nothing indented in it. */
function getSuspectLines({ file, syntaxErrors: [error] }: ValuesFile): ts.TextSpan[] {
    const lines = file.getLineStarts().flatMap(lineStart => {
        const text = file.text.slice(lineStart, file.getLineEndOfPosition(lineStart));
        const indent = text.length - text.trimStart().length;
        const code = text.trim();
        const isCode = code && !["//", "/*", "*"].some(start => code.startsWith(start));
        return isCode ? { start: lineStart + indent, length: code.length, indent, code } : [];
    });
    const upToError = lines.filter(({ start }) => start <= error.start);
    const unclosed = upToError.filter(({ code, indent }, index) => {
        const next = lines.at(index + 1);
        const isLeft = !next || next.indent < indent || (next.indent === indent && !next.code.startsWith("}"));
        return code.endsWith("{") && isLeft;
    });
    const suspects = new Set([...upToError.slice(-2), ...unclosed.slice(-2)]);
    return [...suspects].map(({ start, length }) => ({ start, length }));
}
