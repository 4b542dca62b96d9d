// The page's side of the worker.
import type { Method, Question, Reply } from "../protocol.ts";
import type { Answers } from "../worker/answers.ts";
import { showProgress } from "./notices.ts";

export type Ask = <M extends Method>(
    text: string,
    method: M,
    ...args: Parameters<Answers[M]>
) => Promise<ReturnType<Answers[M]>>;

/** The worker runs, but could not answer about this code. */
export class CompilerError extends Error {}

interface Waiting {
    resolve(value: unknown): void;
    reject(error: Error): void;
}

export function connect(): Ask {
    const worker = new Worker("compiler.js");
    const waiting = new Map<number, Waiting>();
    let lastId = 0;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if (data.kind === "progress") return showProgress(data.text);
        if (data.kind === "answer") waiting.get(data.id)?.resolve(data.value);
        else waiting.get(data.id)?.reject(new CompilerError(data.message));
        waiting.delete(data.id);
    };
    const stopped = new Promise<Error>(resolve => {
        worker.onerror = ({ message }) => resolve(new Error(message || "compiler.js could not be loaded."));
    });
    return (text, method, ...args) =>
        new Promise((resolve, reject) => {
            waiting.set(++lastId, { resolve, reject });
            worker.postMessage({ id: lastId, method, text, args } satisfies Question);
            void stopped.then(reject);
        });
}
