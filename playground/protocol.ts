// What the page and the compiler's worker say to each other.
import type { Answers } from "./worker/answers.ts";

export type Method = keyof Answers;

export interface Question<M extends Method = Method> {
    readonly id: number;
    readonly method: M;
    /** The code that the question is about. */
    readonly text: string;
    readonly args: Parameters<Answers[M]>;
}

export type Reply =
    | { readonly kind: "progress"; readonly text: string }
    | { readonly kind: "answer"; readonly id: number; readonly value: ReturnType<Answers[Method]> }
    | { readonly kind: "failure"; readonly id: number; readonly message: string };
