// The worker: it holds the compiler, and runs one job at a time.
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import ts from "typescript";
import { isBesideProgram, isValuesFileName } from "../../fileNames/fileNames.ts";
import type { FromWorker, ToWorker, WorkerData } from "../protocol/jobs.ts";
import { runJob } from "./answers.ts";
import { runComponentJob } from "./componentJobs.ts";
import { getComponent } from "./components.ts";
import { lookForChanges } from "./largeProjects.ts";
import { runValuesFileJob } from "./valuesFileJobs.ts";
import { forgetSent, getChangedWarnings, isReportStale, updateReport } from "./valuesProblems.ts";
import { areProjectsWhole } from "./wholeProjects.ts";
import { type Target, Workspace } from "./workspace.ts";

const port = parentPort!;
const { cancelledId, diskReads, maxMemory } = workerData as WorkerData;
const send = (message: FromWorker): void => port.postMessage(message);

let runningId = -1;
const workspace = new Workspace({
    cancellationToken: {
        isCancellationRequested() {
            // A search has no budget, and may go on for minutes without reading a file.
            if (areProjectsWhole()) Atomics.add(diskReads, 0, 1);
            return Atomics.load(cancelledId, 0) === runningId;
        },
    },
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

/** The result is absent if the action was cancelled or failed. */
function attempt<T>({ id, kind, uri }: ToWorker & { type: "job" }, action: (target: Target) => T): T | undefined {
    let target: Target | undefined;
    try {
        target = workspace.getTarget(uri);
        runningId = id;
        return target && action(target);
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

function run(job: ToWorker & { type: "job" }): void {
    const { kind, input } = job;
    const output = attempt(job, target => {
        if (isBesideProgram(target.fileName)) return runValuesFileJob(kind, target, input);
        const component = getComponent(target.project, target.fileName);
        return component ? runComponentJob(kind, target, input, component) : runJob(kind, target, input);
    });
    send({ type: "done", output });
    // After the answer, so that no list waits for the warnings.
    if (output === undefined || kind === "load") return;
    attempt(job, target => {
        const { project } = target;
        if (lookForChanges(project)) send({ type: "disk" });
        if (!isBesideProgram(target.fileName) && (kind === "problems" || isReportStale(project))) updateReport(project);
        for (const message of getChangedWarnings(project.projectService.host)) send(message);
    });
}

port.on("message", (message: ToWorker) => {
    if (message.type === "close" && isValuesFileName(message.uri)) forgetSent();
    if (message.type === "job") run(message);
    else if (message.type === "document") workspace.update(message.document);
    else if (message.type === "close") workspace.close(message.uri);
    else if (message.type === "disk") workspace.reportChanges(message.uris);
    else workspace.setUp(message.folders, message.idleSeconds);
});
