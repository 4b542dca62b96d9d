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

/** Whether the cursor may be on a string or a number. */
export function mayBeLiteral({ text, start, offset }: WordRange): boolean {
    const lineStart = offset && text.lastIndexOf("\n", offset - 1) + 1;
    const [written] = text.slice(lineStart, offset + 1000).split("\n", 1);
    // The quotes of Vue's `:size="name"` hold code.
    const line = written.replace(/(\s(?:[:@#]|v-)[\w:.-]*=)(["'])(.*?)\2/g, "$1 $3 ");
    const strings = line.matchAll(/(\bfrom\s*)?(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|\$(?!\{)|[^`\\$])*`)/g);
    const column = offset - lineStart;
    const isInString = [...strings].some(
        ({ index, 0: whole, 1: isModule }) => !isModule && index <= column && column <= index + whole.length,
    );
    return isInString || /^-?\.?\d/.test(text.slice(start, start + 3));
}

/** Whether the name at the cursor stands as a key may: `tins.red`, `{ red: 1 }`, `{ red }` or `<Tins red={1} />`. */
export function mayBeKey({ text, start }: WordRange): boolean {
    const before = text.slice(Math.max(0, start - 2000), start);
    const after = text.slice(start, start + 200).replace(/^[\p{ID_Continue}$]+/u, "");
    const follows = /([{,]|\*\/|\/\/.*\n)\s*$/.test(before.slice(-200));
    const startsMember = follows && /^\s*([:,}]|=(?![=>]))/.test(after) && !isInList(before);
    return /(?<!\.)\.\s*$/.test(before) || startsMember || /^=["'{]/.test(after);
}

/** Whether the last bracket that is left open is `(` or `[`. */
function isInList(before: string): boolean {
    let depth = 0;
    for (const bracket of (before.match(/[()[\]{}]/g) ?? []).reverse()) {
        depth += ")]}".includes(bracket) ? 1 : -1;
        if (depth < 0) return bracket !== "{";
    }
    return false;
}
