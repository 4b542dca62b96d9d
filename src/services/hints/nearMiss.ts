// Decides whether a value is a typo of a known one. A false hint is worse than a missed one; docs/editors.md has the rule.

/** The two differ, and by no more than one slip beside their case. */
function isClose(value: string, known: string): boolean {
    return (
        value !== known &&
        Math.abs(value.length - known.length) <= 1 &&
        getSlip(value.toLowerCase(), known.toLowerCase()) !== undefined
    );
}

/** Words and their separators, and nothing that looks like a length, a colour, a path or a sentence. */
export function couldBeTypo(value: string): boolean {
    return value.length >= 4 && value.length <= 60 && /^\p{L}[\p{L}\d]*([-_.:/ ][\p{L}\d]+)*$/u.test(value);
}

/** The one known value that `value` is probably a mistake for. */
export function findIntended(value: string, known: readonly string[]): string | undefined {
    if (!couldBeTypo(value) || known.includes(value)) return undefined;
    const close = known.filter(candidate => isClose(value, candidate));
    // Values that lie this near to each other are a family, and the user may well be naming another member.
    if (close.length !== 1) return undefined;
    const [intended] = close;
    return isCaseSlip(value, intended, known) ||
        isSeparatorSlip(value, intended) ||
        isSpellingSlip(value, intended, known)
        ? intended
        : undefined;
}

/** `Justify` for `justify`. Not `get` for `GET`, nor an HTTP header name: where people write those, case is ignored. */
function isCaseSlip(value: string, intended: string, known: readonly string[]): boolean {
    const isShouted = (text: string): boolean => text === text.toUpperCase();
    return (
        value.toLowerCase() === intended.toLowerCase() &&
        /^\p{L}+$/u.test(value) &&
        !isShouted(value) &&
        !isShouted(intended) &&
        !known.some(other => /^(content-type|authorization|accept-encoding|user-agent)$/i.test(other))
    );
}

/** `space_between` or `spaceBetween` for `space-between`. Not `text.secondary` for `textSecondary`: a dot or a slash makes a path. */
function isSeparatorSlip(value: string, intended: string): boolean {
    const [written, wanted] = [getWords(value), getWords(intended)];
    return (
        value.toLowerCase() !== intended.toLowerCase() &&
        !/[.:/]/.test(value + intended) &&
        written.join() === wanted.join() &&
        wanted.every(word => /^\p{L}{3,}$/u.test(word))
    );
}

/** One slip inside one long word, which the known values do not use as it is. */
function isSpellingSlip(value: string, intended: string, known: readonly string[]): boolean {
    const [written, wanted] = [getWords(value), getWords(intended)];
    const changed = written.flatMap((word, index) => (word === wanted[index] ? [] : [[word, wanted[index]]]));
    if (written.length !== wanted.length || changed.length !== 1) return false;
    const [[word, wantedWord]] = changed;
    const slip = getSlip(word, wantedWord);
    if (slip !== "swap" && mayNameAnotherFormat(value, word, wantedWord)) return false;
    const shortest = slip === "swap" ? 4 : slip === "replace" ? 6 : 5;
    return (
        Math.max(word.length, wantedWord.length) >= shortest &&
        !/\d/.test(word + wantedWord) &&
        word[0] === wantedWord[0] &&
        !isInflection(word, wantedWord) &&
        !known.some(other => getWords(other).includes(word))
    );
}

/** Formats and versions differ by a letter on purpose: `jsonl` beside `json`, or `image/heics` beside `image/heifs`. */
function mayNameAnotherFormat(value: string, word: string, known: string): boolean {
    const isDoubled = word === known + known.slice(-1);
    const isExtended = word.startsWith(known) && !isDoubled;
    const isShortened = known.startsWith(word) && known.length < 6;
    return isExtended || isShortened || (/[/\d]/.test(value) && !isDoubled && known.length < 6);
}

/** `users` beside `user`, or `loaded` beside `loader`, is another word. */
function isInflection(first: string, second: string): boolean {
    const stem = (word: string): string => word.replace(/(?<!s)s$/, "").replace(/(?<=e)[dr]$/, "");
    return stem(first) === stem(second);
}

function getWords(text: string): string[] {
    return text.split(/[^\p{L}\d]+|(?<=\p{Ll})(?=\p{Lu})/u).map(word => word.toLowerCase());
}

function getSlip(first: string, second: string): "none" | "swap" | "replace" | "insert" | undefined {
    if (first.length < second.length) return getSlip(second, first);
    let at = 0;
    while (at < first.length && first[at] === second[at]) at++;
    if (first.length !== second.length) return first.slice(at + 1) === second.slice(at) ? "insert" : undefined;
    if (at === first.length) return "none";
    if (first.slice(at + 1) === second.slice(at + 1)) return "replace";
    return first[at] === second[at + 1] && first[at + 1] === second[at] && first.slice(at + 2) === second.slice(at + 2)
        ? "swap"
        : undefined;
}
