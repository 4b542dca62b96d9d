// The worker: it holds the compiler, and runs one job at a time.
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import ts from "typescript";
import type { FromWorker, JobKind, Output, ToWorker, WorkerData } from "../protocol/jobs.ts";
import { runJob } from "./answers.ts";
import { toProblems } from "./valuesProblems.ts";
import { type Target, Workspace } from "./workspace.ts";
import { fork, toRequest } from "./fork.ts";

const port = parentPort!;
const { cancelledId, diskReads, maxMemory } = workerData as WorkerData;
const send = (message: FromWorker): void => port.postMessage(message);

let runningId = -1;
const workspace = new Workspace({
    cancellationToken: { isCancellationRequested: () => Atomics.load(cancelledId, 0) === runningId },
    log: (level, message) => send({ type: "log", level, message }),
    onDiskChange: () => send({ type: "disk" }),
    onRead: () => Atomics.add(diskReads, 0, 1),
});

// Desktop VS Code's runtime has no heap of more than 4 GB.
const allowed = Math.round(getHeapStatistics().heap_size_limit / 2 ** 20);
if (allowed < maxMemory) {
    const message = `open-unions: "maxMemory" is ${maxMemory}, but this runtime allows only ${allowed} MB.`;
    send({ type: "log", level: "warn", message });
}

function run({ id, kind, uri, input }: ToWorker & { type: "job" }): Output<JobKind> | undefined {
    let target: Target | undefined;
    try {
        target = workspace.getTarget(uri);
        runningId = id;
        const output = target && runJob(kind, target, input);
        if (target && kind === "problems") reportValuesFile(target);
        return output;
    } catch (error) {
        if (error instanceof ts.OperationCanceledException) return undefined;
        // The compiler's state cannot be trusted now.
        if (target) workspace.free(target.project);
        const cause = error instanceof Error ? error.stack : String(error);
        send({ type: "log", level: "error", message: `open-unions: a request (${kind}) failed. ${cause}` });
        return undefined;
    } finally {
        runningId = -1;
    }
}

/** What was last said about each values file. */
const reported = new Map<string, string>();

function reportValuesFile({ project }: Target): void {
    const report = fork.getValuesReport(toRequest(project));
    const summary = JSON.stringify(report?.problems);
    if (report && summary !== (reported.get(report.fileName) ?? "[]")) {
        reported.set(report.fileName, summary);
        send({ type: "valuesFile", fileName: report.fileName, text: report.text, problems: toProblems(report) });
    }
}

port.on("message", (message: ToWorker) => {
    if (message.type === "job") send({ type: "done", output: run(message) });
    else if (message.type === "document") workspace.update(message.document);
    else if (message.type === "close") workspace.close(message.uri);
    else if (message.type === "disk") workspace.reportChanges(message.uris);
    else workspace.setUp(message.folders, message.idleSeconds);
});
