// An editor holds its whole list for the slowest server, so an answer that is late is given up on. Its work goes on,
// and serves the next request in the same word.
import { followTyping, type WordRange } from "../protocol/wordRanges.ts";
import type { Job } from "./supervisor.ts";

export interface Timely<Result> {
    /** Absent if it is late, or failed. */
    readonly result?: Result;
    readonly isLate: boolean;
    /** The word as it was when the work started, which is what the result's offsets refer to. */
    readonly word: WordRange;
}

interface Pending<Result> {
    readonly uri: string;
    readonly word: WordRange;
    readonly job: Job<Result>;
    isLate: boolean;
}

export async function within<Result>(
    milliseconds: number,
    result: Promise<Result>,
): Promise<{ result?: Result; isLate: boolean }> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<{ isLate: true }>(
        resolve => (timer = setTimeout(resolve, milliseconds, { isLate: true })),
    );
    try {
        return await Promise.race([result.then(value => ({ result: value, isLate: false })), late]);
    } finally {
        clearTimeout(timer);
    }
}

/** The latest request of one kind. A request in another word makes it stale. */
export class LatestRequest<Result> {
    private pending: Pending<Result> | undefined;

    constructor(private readonly onLateResult: (uri: string, word: WordRange, result: Result) => void = () => {}) {}

    async ask(uri: string, word: WordRange, deadline: number, start: () => Job<Result>): Promise<Timely<Result>> {
        if (this.pending?.uri !== uri || !isSameWord(this.pending.word, word)) this.forget();
        const pending = (this.pending ??= this.begin(uri, word, start()));
        const { result, isLate } = await within(deadline, pending.job.result);
        pending.isLate ||= isLate;
        const isWorthKeeping = pending.isLate && (isLate || result !== undefined);
        if (!isWorthKeeping && this.pending === pending) this.pending = undefined;
        return { result, isLate, word: pending.word };
    }

    /** Typing on in the word keeps the work; any other edit ends it. */
    noteEdit(uri: string, text: string): void {
        if (this.pending && (this.pending.uri !== uri || !followTyping(this.pending.word, text))) this.forget();
    }

    forget(): void {
        this.pending?.job.cancel();
        this.pending = undefined;
    }

    private begin(uri: string, word: WordRange, job: Job<Result>): Pending<Result> {
        const pending = { uri, word, job, isLate: false };
        void job.result.then(result => {
            if (pending.isLate && this.pending === pending && result !== undefined)
                this.onLateResult(uri, word, result);
        });
        return pending;
    }
}

function isSameWord(before: WordRange, now: WordRange): boolean {
    return followTyping(before, now.text)?.offset === now.offset;
}
