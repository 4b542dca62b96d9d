// Runs the compiler in a worker, one job at a time, and starts another worker when one dies.
import { Worker } from "node:worker_threads";
import type { FromWorker, Input, JobKind, Output, ToWorker, WorkerData } from "../protocol/jobs.ts";

export interface Job<Result> {
    /** `undefined` if the job was cancelled or failed. */
    readonly result: Promise<Result | undefined>;
    cancel(): void;
}

export interface SupervisorHost {
    readonly workerPath: string;
    getMaxMemory(): number;
    /** What a new worker must be told first. */
    getState(): ToWorker[];
    onMessage(message: Exclude<FromWorker, { type: "done" }>): void;
    onFailure(reason: string, isFinal: boolean): void;
}

interface Queued {
    readonly kind: JobKind;
    readonly uri: string;
    readonly input: object;
    readonly finish: (output: Output<JobKind> | undefined) => void;
    id: number;
    /** It was stopped to let another job through, and runs again after it. */
    isYielding: boolean;
}

const maxFailures = 3;
/** Failures further apart than this have nothing to do with each other. */
const failureWindow = 10 * 60_000;
/** A quarter of the default. It saves a tenth of the memory, at no cost in time. */
const maxYoungGenerationSizeMb = 12;

export class Supervisor {
    private worker: Worker | undefined;
    private readonly data: WorkerData = { cancelledId: new Int32Array(new SharedArrayBuffer(4)) };
    private queue: Queued[] = [];
    private running: Queued | undefined;
    private lastId = 0;
    private failureTimes: number[] = [];

    constructor(private readonly host: SupervisorHost) {}

    get hasGivenUp(): boolean {
        return this.failureTimes.length >= maxFailures;
    }

    /** A worker that is yet to start gets the same through `getState`. */
    tell(message: ToWorker): void {
        this.worker?.postMessage(message);
    }

    run<Kind extends JobKind>(kind: Kind, uri: string, input: Input<Kind>): Job<Output<Kind>> {
        let job!: Queued;
        const result = new Promise<Output<JobKind> | undefined>(
            finish => (job = { kind, uri, input, finish, id: 0, isYielding: false }),
        );
        this.queue.push(job);
        if (kind !== "problems" && this.running?.kind === "problems" && !this.isInterrupted(this.running)) {
            this.running.isYielding = true;
            this.interrupt(this.running);
        }
        this.startNext();
        return { result, cancel: () => this.cancel(job) };
    }

    private cancel(job: Queued): void {
        this.queue = this.queue.filter(other => other !== job);
        job.isYielding = false;
        if (job === this.running) this.interrupt(job);
        job.finish(undefined);
    }

    private interrupt({ id }: Queued): void {
        Atomics.store(this.data.cancelledId, 0, id);
    }

    private isInterrupted({ id }: Queued): boolean {
        return Atomics.load(this.data.cancelledId, 0) === id;
    }

    private startNext(): void {
        if (this.hasGivenUp) for (const job of this.queue.splice(0)) job.finish(undefined);
        if (this.running || !this.queue.length) return;
        const job = this.queue.find(({ kind }) => kind !== "problems") ?? this.queue[0];
        this.queue = this.queue.filter(other => other !== job);
        this.running = job;
        job.id = ++this.lastId;
        this.worker ??= this.startWorker();
        this.tell({ type: "job", id: job.id, kind: job.kind, uri: job.uri, input: job.input });
    }

    private finishRunning(output: Output<JobKind> | undefined): void {
        const job = this.running;
        this.running = undefined;
        if (job?.isYielding && output === undefined) this.queue.push(Object.assign(job, { isYielding: false }));
        else job?.finish(output);
        this.startNext();
    }

    private startWorker(): Worker {
        const resourceLimits = { maxOldGenerationSizeMb: this.host.getMaxMemory(), maxYoungGenerationSizeMb };
        // Its standard output is not ours, which carries the protocol.
        const worker = new Worker(this.host.workerPath, { workerData: this.data, resourceLimits, stdout: true });
        let reason: string | undefined;
        worker.on("message", (message: FromWorker) =>
            message.type === "done" ? this.finishRunning(message.output) : this.host.onMessage(message),
        );
        worker.on("error", error => (reason = error.message));
        worker.on("exit", code => this.recover(reason ?? `It exited with code ${code}.`));
        for (const message of this.host.getState()) worker.postMessage(message);
        return worker;
    }

    private recover(reason: string): void {
        this.worker = undefined;
        this.failureTimes = [...this.failureTimes.filter(time => Date.now() - time < failureWindow), Date.now()];
        this.host.onFailure(reason, this.hasGivenUp);
        if (this.running) this.running.isYielding = false;
        this.finishRunning(undefined);
    }
}
