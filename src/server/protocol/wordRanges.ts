// The word that is being typed at a position, found without the compiler, which may be busy.

export interface WordRange {
    /** The whole document. */
    readonly text: string;
    readonly start: number;
    /** The cursor. */
    readonly offset: number;
}

export function getWordRange(text: string, offset: number): WordRange {
    let start = offset;
    while (start > 0 && /[\p{ID_Continue}$]/u.test(text[start - 1])) start--;
    return { text, start, offset };
}

/**
 * The same word in the new text, if letters were typed or deleted at the cursor and nothing else has changed.
 * No letter can end a string or start another argument, so a list for the old position holds for the new one.
 */
export function followTyping(word: WordRange, text: string): WordRange | undefined {
    const offset = word.offset + text.length - word.text.length;
    const now = offset >= word.start ? getWordRange(text, offset) : undefined;
    const isRestUnchanged =
        text.startsWith(word.text.slice(0, word.start)) && text.endsWith(word.text.slice(word.offset));
    return now?.start === word.start && isRestUnchanged ? now : undefined;
}

/** A guess, from an odd number of one kind of quote on the line. It may choose how long to wait, and never what to insert. */
export function mayBeInQuotes({ text, offset }: WordRange): boolean {
    const line = text.slice(offset && text.lastIndexOf("\n", offset - 1) + 1, offset);
    return ['"', "'", "`"].some(quote => line.split(quote).length % 2 === 0);
}
