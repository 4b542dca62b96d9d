import { BuildError } from "../../src/patch/problems.ts";
import { enableProgress } from "./progress.ts";

/** The person who ran the script can put this right; a stack would not help. */
export class UsageError extends Error {}

export const exitCodes = { failure: 1, badInput: 2, crash: 3 };

/** Runs a script. One whose own failure means something else, such as a difference, gives another `onBuildError`. */
export async function main(run: () => Promise<void> | void, onBuildError = exitCodes.failure): Promise<void> {
    enableProgress();
    try {
        await run();
    } catch (error) {
        const isBadInput =
            error instanceof UsageError || String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS");
        const isExpected = isBadInput || error instanceof BuildError;
        console.error(isExpected ? (error as Error).message : error);
        process.exitCode = isBadInput ? exitCodes.badInput : isExpected ? onBuildError : exitCodes.crash;
    }
}
