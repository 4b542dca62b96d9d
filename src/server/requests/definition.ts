import { isValuesFileName } from "../../fileNames/fileNames.ts";
import { mayBeKey, mayBeLiteral } from "../protocol/wordRanges.ts";
import { within } from "../session/deadlines.ts";
import type { Session } from "../session/session.ts";

/** Milliseconds. An editor waits for every server before it jumps. */
const deadline = 1000;

export function serveDefinition(session: Session): void {
    session.connection.onDefinition(async ({ textDocument: { uri }, position }) => {
        const word = session.getWordRange(uri, position);
        // At any other name the jump is the other server's, and must not wait for us.
        if (!word || !(isValuesFileName(uri) || mayBeLiteral(word) || mayBeKey(word))) return null;
        const job = session.supervisor.run("definition", uri, { offset: word.offset });
        const { result } = await within(Math.max(deadline, session.settings.deadlineInQuotes), job.result);
        job.cancel();
        return result?.length ? result : null;
    });
}
