// Runs the compiler in a worker, one job at a time, and starts another worker when one dies or stops answering.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { FromWorker, Input, JobKind, Output, ToWorker, WorkerData } from "../protocol/jobs.ts";
import { Failures, getProjectName } from "./failures.ts";
import type { Settings } from "./settings.ts";

export interface Job<Result> {
    /** `undefined` if the job was cancelled or failed. */
    readonly result: Promise<Result | undefined>;
    cancel(): void;
}

export interface Failure {
    readonly project: string;
    readonly reason: string;
    readonly isOutOfMemory: boolean;
    readonly isGivenUp: boolean;
}

export interface SupervisorHost {
    readonly workerPath: string;
    getSettings(): Settings;
    /** What a new worker must be told first. */
    getState(): ToWorker[];
    onMessage(message: Exclude<FromWorker, { type: "done" }>): void;
    onFailure(failure: Failure): void;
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

/** A quarter of the default. It saves a tenth of the memory, at no cost in time. */
const maxYoungGenerationSizeMb = 12;

function createCounter(): Int32Array {
    return new Int32Array(new SharedArrayBuffer(4));
}

export class Supervisor {
    private worker: Worker | undefined;
    private readonly shared = { cancelledId: createCounter(), diskReads: createCounter() };
    private readonly failures = new Failures();
    /** The documents that this worker has had a job for, the latest last. */
    private readonly served = new Set<string>();
    private watchdog: NodeJS.Timeout | undefined;
    private queue: Queued[] = [];
    private running: Queued | undefined;
    private lastId = 0;

    constructor(private readonly host: SupervisorHost) {}

    hasGivenUp(uri: string): boolean {
        return this.failures.isGivenUp(uri);
    }

    /** After a change of `maxMemory`, which only a new worker can take. Every project gets another try. */
    restart(): void {
        this.failures.clear();
        if (this.running) this.running.isYielding = !this.isInterrupted(this.running) || this.running.isYielding;
        this.stopWorker();
        this.finishRunning(undefined);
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
        Atomics.store(this.shared.cancelledId, 0, id);
    }

    private isInterrupted({ id }: Queued): boolean {
        return Atomics.load(this.shared.cancelledId, 0) === id;
    }

    private startNext(): void {
        for (const job of this.queue.filter(({ uri }) => this.hasGivenUp(uri))) this.cancel(job);
        if (this.running || !this.queue.length) return;
        const job = this.queue.find(({ kind }) => kind !== "problems") ?? this.queue[0];
        this.queue = this.queue.filter(other => other !== job);
        this.running = job;
        job.id = ++this.lastId;
        this.worker ??= this.startWorker();
        this.served.delete(job.uri);
        this.served.add(job.uri);
        this.watch();
        this.tell({ type: "job", id: job.id, kind: job.kind, uri: job.uri, input: job.input });
    }

    private finishRunning(output: Output<JobKind> | undefined): void {
        const job = this.running;
        this.running = undefined;
        clearTimeout(this.watchdog);
        if (job?.isYielding && output === undefined) this.queue.push(Object.assign(job, { isYielding: false }));
        else job?.finish(output);
        this.startNext();
    }

    /** Loading a large project may take minutes, but it reads files all the while. */
    private watch(): void {
        const reads = Atomics.load(this.shared.diskReads, 0);
        const { stallSeconds } = this.host.getSettings();
        const check = (): void => {
            if (Atomics.load(this.shared.diskReads, 0) !== reads) this.watch();
            else this.recover(`It neither answered nor read a file for ${stallSeconds} seconds.`, false);
        };
        this.watchdog = setTimeout(check, 1000 * stallSeconds);
    }

    private startWorker(): Worker {
        const { maxMemory } = this.host.getSettings();
        // A `--max-old-space-size` in NODE_OPTIONS would win over the worker's own limit.
        setFlagsFromString("--max-old-space-size=0");
        const worker = new Worker(this.host.workerPath, {
            workerData: { ...this.shared, maxMemory } satisfies WorkerData,
            resourceLimits: { maxOldGenerationSizeMb: maxMemory, maxYoungGenerationSizeMb },
            // Its standard output is not ours, which carries the protocol.
            stdout: true,
        });
        let cause: NodeJS.ErrnoException | undefined;
        worker.on("message", (message: FromWorker) =>
            message.type === "done" ? this.finishRunning(message.output) : this.host.onMessage(message),
        );
        worker.on("error", error => (cause = error));
        worker.on("exit", code =>
            this.recover(cause?.message ?? `It exited with code ${code}.`, cause?.code === "ERR_WORKER_OUT_OF_MEMORY"),
        );
        for (const message of this.host.getState()) worker.postMessage(message);
        return worker;
    }

    private stopWorker(): void {
        void this.worker?.removeAllListeners("message").removeAllListeners("exit").terminate();
        this.worker = undefined;
        this.served.clear();
    }

    private recover(reason: string, isOutOfMemory: boolean): void {
        const projects = [...this.served].map(getProjectName);
        const project = projects.at(-1)!;
        // Beside other projects, it may only have been the last straw.
        const isAlone = projects.every(other => other === project);
        this.stopWorker();
        const isGivenUp = this.failures.add(project, isOutOfMemory && isAlone);
        this.host.onFailure({ project, reason, isOutOfMemory, isGivenUp });
        if (this.running) this.running.isYielding = isOutOfMemory && !this.isInterrupted(this.running);
        this.finishRunning(undefined);
    }
}
