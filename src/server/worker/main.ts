// The worker: it holds the compiler, and runs one job at a time.
import { parentPort, workerData } from "node:worker_threads";
import ts from "typescript";
import type { FromWorker, ToWorker, WorkerData } from "../protocol/jobs.ts";
import { runJob } from "./answers.ts";
import { Workspace } from "./workspace.ts";

const port = parentPort!;
const { cancelledId } = workerData as WorkerData;
const send = (message: FromWorker): void => port.postMessage(message);

let runningId = -1;
const workspace = new Workspace({
    cancellationToken: { isCancellationRequested: () => Atomics.load(cancelledId, 0) === runningId },
    log: (level, message) => send({ type: "log", level, message }),
    onDiskChange: () => send({ type: "disk" }),
});

function run({ id, kind, uri, input }: ToWorker & { type: "job" }): unknown {
    runningId = id;
    try {
        const target = workspace.getTarget(uri);
        return target && runJob(kind, target, input);
    } catch (error) {
        if (error instanceof ts.OperationCanceledException) return undefined;
        // The compiler's state cannot be trusted now.
        workspace.drop(uri);
        send({
            type: "log",
            level: "error",
            message: `open-unions: a request (${kind}) failed. ${error instanceof Error ? error.stack : String(error)}`,
        });
        return undefined;
    }
}

port.on("message", (message: ToWorker) => {
    if (message.type === "job") send({ type: "done", output: run(message) });
    else if (message.type === "document") workspace.update(message.document);
    else if (message.type === "close") workspace.close(message.uri);
    else if (message.type === "disk") workspace.noteDiskChange();
    else workspace.setUp(message.folders, message.idleSeconds);
});
