// The values that have a doc comment anywhere in a program, found in its text. Only those are worth resolving a type for.
import type ts from "typescript";

export interface DocumentedValues {
    readonly all: ReadonlySet<string>;
    readonly deprecated: ReadonlySet<string>;
}

/** After a comment: a member of a union, or the value of an enum member. Not a quoted property name. */
const documented =
    /\*\/\s*(?:\|\s*|(?:[\w$]+|"[^"\n]*")\s*=\s*)?(?:"([^"\n]*)"|'([^'\n]*)'|(-?\d[\w.]*))(?![\w.]|\??[:(])/g;

const valuesOfFiles = new WeakMap<ts.SourceFile, DocumentedValues>();

export function isDocumented(program: ts.Program, text: string): boolean {
    return program.getSourceFiles().some(file => getValuesOfFile(file).all.has(text));
}

export function getDeprecatedValues(program: ts.Program): Set<string> {
    return new Set(program.getSourceFiles().flatMap(file => [...getValuesOfFile(file).deprecated]));
}

function getValuesOfFile(file: ts.SourceFile): DocumentedValues {
    let values = valuesOfFiles.get(file);
    if (!values) valuesOfFiles.set(file, (values = scan(file.text)));
    return values;
}

function scan(text: string): DocumentedValues {
    const [all, deprecated] = [new Set<string>(), new Set<string>()];
    for (const { index, 1: double, 2: single, 3: number } of text.matchAll(documented)) {
        const value = double ?? single ?? number;
        all.add(value);
        if (text.slice(text.lastIndexOf("/**", index), index).includes("@deprecated")) deprecated.add(value);
    }
    return { all, deprecated };
}
