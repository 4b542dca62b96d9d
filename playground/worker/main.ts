// The worker has both compilers, so that a slow type never stops the typing.
import fork from "fork";
import stock from "typescript";
import type { Question, Reply } from "../protocol.ts";
import { createAnswers } from "./answers.ts";
import { readDocument } from "./document.ts";
import { canBeKept, createProject, type Project } from "./service.ts";
import { fetchPacks, getNeededPacks, LoadError } from "./typings.ts";

/** The build fills this in. */
declare const nodeModules: readonly string[];

const send = (reply: Reply): void => postMessage(reply);
let project: Project | undefined;

async function getProject(text: string): Promise<Project> {
    if (project?.document.text === text) return project;
    const document = readDocument(text);
    const packs = getNeededPacks(document, nodeModules);
    if (project && canBeKept(project, document, packs)) return Object.assign(project, { document });
    return (project = createProject({ fork, stock }, document, packs, await fetchPacks(packs)));
}

async function answer({ id, method, text, args }: Question): Promise<void> {
    try {
        const answers = createAnswers(await getProject(text));
        send({ kind: "answer", id, value: Reflect.apply(answers[method], undefined, args) as never });
    } catch (error) {
        // A compiler that has thrown may be in any state.
        project = undefined;
        send({ kind: "failure", id, message: describeFailure(error) });
    }
}

function describeFailure(error: unknown): string {
    if (error instanceof LoadError) return error.message;
    // Firefox calls it "too much recursion".
    if (/call stack|recursion/i.test(String(error))) return "The code is nested too deeply for TypeScript to read.";
    return `TypeScript failed on this code. ${String(error).split("\n")[0]}`;
}

send({ kind: "progress", text: "Loading the standard library…" });
// One question at a time, because each may wait for typings. If the libraries do not come, the first one says so.
let queue = fetchPacks(["libraries"]).then(
    () => send({ kind: "progress", text: "Reading the code…" }),
    () => {},
);
onmessage = ({ data }: MessageEvent<Question>) => void (queue = queue.then(() => answer(data)));
