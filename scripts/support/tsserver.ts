import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type ts from "typescript";

type Response = ts.server.protocol.Response;

export interface ServerOptions {
    readonly args?: readonly string[];
    readonly nodeArgs?: readonly string[];
}

/** A package's real `tsserver`, spoken to over its protocol. */
export class TsServer {
    private readonly child: ChildProcessWithoutNullStreams;
    private readonly waiting = new Map<number, { resolve(response: Response): void; reject(error: Error): void }>();
    private readonly exited: Promise<void>;
    private failure: Error | undefined;
    private sequence = 0;

    constructor(packageDirectory: string, { args = [], nodeArgs = [] }: ServerOptions = {}) {
        this.child = spawn(process.execPath, [
            ...nodeArgs,
            join(packageDirectory, "bin/tsserver"),
            "--disableAutomaticTypingAcquisition",
            "--suppressDiagnosticEvents",
            ...args,
        ]);
        let stderr = "";
        this.child.stderr.on("data", (chunk: Buffer) => (stderr += chunk.toString()));
        // A write to a server that has died is reported through `close`.
        this.child.stdin.on("error", () => {});
        createInterface(this.child.stdout).on("line", line => {
            const message = line.startsWith("{") ? (JSON.parse(line) as Response) : undefined;
            if (message?.type !== "response") return;
            this.waiting.get(message.request_seq)?.resolve(message);
            this.waiting.delete(message.request_seq);
        });
        this.exited = new Promise(resolve =>
            this.child.on("close", code => {
                this.failure = new Error(`tsserver exited with code ${code}. ${stderr}`);
                for (const waiter of this.waiting.values()) waiter.reject(this.failure);
                resolve();
            }),
        );
    }

    get pid(): number {
        return this.child.pid!;
    }

    /** The body of the response, or `undefined` where the server has nothing to say. */
    async request<T>(command: string, args: object): Promise<T | undefined> {
        if (this.failure) throw this.failure;
        const seq = ++this.sequence;
        this.child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
        const response = await new Promise<Response>((resolve, reject) => this.waiting.set(seq, { resolve, reject }));
        if (!response.success && response.message !== "No content available.")
            throw new Error(`${command} failed: ${response.message}`);
        return response.body as T | undefined;
    }

    async open(file: string, fileContent?: string): Promise<void> {
        await this.request("updateOpen", { openFiles: [{ file, fileContent }] });
    }

    async edit(file: string, start: ts.server.protocol.Location, length: number, newText: string): Promise<void> {
        const end = { line: start.line, offset: start.offset + length };
        await this.request("updateOpen", {
            changedFiles: [{ fileName: file, textChanges: [{ start, end, newText }] }],
        });
    }

    async complete(
        location: ts.server.protocol.FileLocationRequestArgs,
    ): Promise<readonly ts.server.protocol.CompletionEntry[]> {
        return (await this.request<ts.server.protocol.CompletionInfo>("completionInfo", location))?.entries ?? [];
    }

    async close(): Promise<void> {
        this.child.stdin.end();
        await this.exited;
    }
}
