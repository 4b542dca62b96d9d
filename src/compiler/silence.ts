// A comment that starts with `open-unions-ignore` silences the hints and warnings on the line below it.
import ts from "typescript";

const marker = /(?:\/\/|\/\*+|<!--|^\s*\*)\s*open-unions-ignore(?![\w-])/;

/** The offset of the marker's end, if the line above the position has one. */
export function findSilencer(text: string, position: number): number | undefined {
    const lineStart = text.lastIndexOf("\n", position - 1) + 1;
    if (!position || !lineStart) return undefined;
    const aboveStart = lineStart > 1 ? text.lastIndexOf("\n", lineStart - 2) + 1 : 0;
    const match = marker.exec(text.slice(aboveStart, lineStart));
    return match ? aboveStart + match.index + match[0].length : undefined;
}

export function isSilenced(file: ts.SourceFile, position: number): boolean {
    const end = findSilencer(file.text, position);
    return end !== undefined && !!ts.isInComment(file, end - 1);
}
