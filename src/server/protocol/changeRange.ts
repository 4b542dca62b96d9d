import type ts from "typescript";

/** The one stretch of `old` that must be replaced to make `text`. */
export function getChangeRange(old: string, text: string): ts.TextChangeRange {
    const shorter = Math.min(old.length, text.length);
    let head = 0;
    while (head < shorter && old[head] === text[head]) head++;
    let tail = 0;
    while (tail < shorter - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    return { span: { start: head, length: old.length - head - tail }, newLength: text.length - head - tail };
}
