import { BuildError } from "../../src/patch/problems.ts";
import { enableProgress } from "./progress.ts";

/** The person who ran the script can put this right; a stack would not help. */
export class UsageError extends Error {}

/** Runs a script. Exit code 1 is for a failure, 2 for bad input. */
export async function main(run: () => Promise<void> | void): Promise<void> {
    enableProgress();
    try {
        await run();
    } catch (error) {
        const isBadInput =
            error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
        if (!isBadInput && !(error instanceof BuildError)) throw error;
        console.error((error as Error).message);
        process.exitCode = isBadInput ? 2 : 1;
    }
}
