// The string or word that a position is in, found without the compiler, which may be busy.

export interface WordRange {
    readonly text: string;
    /** Where the word or the string's content starts. */
    readonly start: number;
    readonly offset: number;
    readonly isInQuotes: boolean;
}

/** From the start of a line: a comment, or a string that is closed or still open. */
const tokens = /\/\*.*?\*\/|\/\/.*|(["'`])(?:\\.?|(?!\1).)*(\1)?/g;

export function getWordRange(text: string, offset: number): WordRange {
    const lineStart = offset && text.lastIndexOf("\n", offset - 1) + 1;
    const line = text.slice(lineStart, offset);
    const last = [...line.matchAll(tokens)].pop();
    const isInQuotes = !!last?.[1] && !last[2];
    return { text, offset, isInQuotes, start: isInQuotes ? lineStart + last.index + 1 : getWordStart(text, offset) };
}

export function getWordStart(text: string, offset: number): number {
    let start = offset;
    while (start > 0 && /[\p{ID_Continue}$]/u.test(text[start - 1])) start--;
    return start;
}

/** Where the cursor is now, if all that has happened since is typing at the site. */
export function followTyping(word: WordRange, text: string): WordRange | undefined {
    const offset = word.offset + text.length - word.text.length;
    const now = offset >= word.start ? getWordRange(text, offset) : undefined;
    const isRestUnchanged =
        text.startsWith(word.text.slice(0, word.start)) && text.endsWith(word.text.slice(word.offset));
    return now?.start === word.start && now.isInQuotes === word.isInQuotes && isRestUnchanged ? now : undefined;
}
