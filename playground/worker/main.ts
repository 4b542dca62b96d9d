// The worker has both compilers, so that a slow type never stops the typing.
import fork from "fork";
import stock from "typescript";
import type { Question, Reply } from "../protocol.ts";
import { createAnswers } from "./answers.ts";
import { type Document, readDocument } from "./document.ts";
import { canBeKept, createProject, type Project } from "./service.ts";
import { fetchPacks, getNeededPacks, LoadError, type Pack, readPacks } from "./typings.ts";

/** The build fills this in. */
declare const nodeModules: readonly string[];

const send = (reply: Reply): void => postMessage(reply);
let project: Project | undefined;

function getProject(document: Document, packs: readonly Pack[]): Project {
    if (project && canBeKept(project, document, packs)) return Object.assign(project, { document });
    return (project = createProject({ fork, stock }, document, packs, readPacks(packs)));
}

/** A question that waits for typings holds up no other. Nothing is awaited once it has its project. */
async function answer({ id, method, text, args }: Question): Promise<void> {
    try {
        const isSame = project?.document.text === text;
        const document = isSame ? project!.document : readDocument(text);
        const packs = isSame ? project!.packs : getNeededPacks(document, nodeModules);
        await fetchPacks(packs);
        const answers = createAnswers(getProject(document, packs));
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
// If the libraries do not come, the first question says so.
fetchPacks(["libraries"]).then(
    () => send({ kind: "progress", text: "Reading the code…" }),
    () => {},
);
onmessage = ({ data }: MessageEvent<Question>) => void answer(data);
