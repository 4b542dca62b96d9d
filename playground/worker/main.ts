// The worker has both compilers, so that a slow type never stops the typing.
import fork from "fork";
import stock from "typescript";
import type { Question, Reply } from "../protocol.ts";
import { createAnswers } from "./answers.ts";
import { createService, type Source } from "./service.ts";

const source: Source = { text: "" };
const send = (reply: Reply): void => postMessage(reply);

async function load(): Promise<ReturnType<typeof createAnswers>> {
    send({ kind: "progress", text: "Loading the standard library…" });
    const response = await fetch("libraries.json");
    if (!response.ok) throw new Error(`libraries.json could not be loaded (status ${response.status}).`);
    const libraries = new Map(Object.entries((await response.json()) as Record<string, string>));
    send({ kind: "progress", text: "Reading the code…" });
    return createAnswers(source, createService(fork, libraries, source), createService(stock, libraries, source));
}

const loading = load();

async function answer({ id, method, text, args }: Question): Promise<void> {
    try {
        const answers = await loading;
        source.text = text;
        send({ kind: "answer", id, value: Reflect.apply(answers[method], undefined, args) as never });
    } catch (error) {
        send({ kind: "failure", id, message: String(error) });
    }
}

onmessage = ({ data }: MessageEvent<Question>) => void answer(data);
