import { pathToFileURL } from "node:url";
import { within } from "../session/deadlines.ts";
import type { Session } from "../session/session.ts";
import { type WordRange, mayBeInQuotes } from "../protocol/wordRanges.ts";

/** Milliseconds. An editor waits for every server before it jumps. */
const deadline = 1000;

export function serveDefinition(session: Session): void {
    session.connection.onDefinition(async ({ textDocument: { uri }, position }) => {
        const word = session.getWordRange(uri, position);
        if (!word || !(isValuesFile(uri) || mayBeOnValue(word))) return null;
        const job = session.supervisor.run("definition", uri, { offset: word.offset });
        const { result } = await within(Math.max(deadline, session.settings.deadlineInQuotes), job.result);
        job.cancel();
        return result?.length
            ? result.map(({ fileName, range }) => ({ uri: pathToFileURL(fileName).href, range }))
            : null;
    });
}

function isValuesFile(uri: string): boolean {
    return uri.endsWith("/.open-unions.d.ts");
}

/** A string, a number or a key. At any other name the jump is the other server's, and must not wait for us. */
function mayBeOnValue(word: WordRange): boolean {
    const { text, start, offset } = word;
    return (
        mayBeInQuotes(word) ||
        /["'`]/.test(text.charAt(offset)) ||
        /\d/.test(text.charAt(start)) ||
        text[start - 1] === "."
    );
}
