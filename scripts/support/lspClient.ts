// A real language server, spoken to as an editor would.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import {
    createMessageConnection,
    type MessageConnection,
    StreamMessageReader,
    StreamMessageWriter,
} from "vscode-jsonrpc/node";
import type { CompletionItem, CompletionList, InitializeResult, Position } from "vscode-languageserver";
import { repositoryRoot } from "../../src/patch/manifest.ts";

export interface LspOptions {
    readonly folders: readonly string[];
    readonly initializationOptions?: object;
    readonly capabilities?: object;
    /** The answer to `workspace/configuration`, by section. */
    readonly configuration?: Record<string, unknown>;
}

export const languageServerCommand = [process.execPath, join(repositoryRoot, "bin/open-unions-lsp"), "--stdio"];

const languageIds: Record<string, string> = {
    ".tsx": "typescriptreact",
    ".js": "javascript",
    ".jsx": "javascriptreact",
    ".vue": "vue",
    ".svelte": "svelte",
};
const waitLimit = 60_000;

export function toUri(path: string): string {
    return /^\w\w+:/.test(path) ? path : pathToFileURL(path).href;
}

export function toPosition(text: string, offset: number): Position {
    const lines = text.slice(0, offset).split("\n");
    return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

/** Asks again until there is an answer. */
export async function until<T>(check: () => Promise<T> | T, limit = waitLimit): Promise<NonNullable<T>> {
    for (const end = Date.now() + limit; Date.now() < end; await new Promise(resolve => setTimeout(resolve, 25))) {
        const value = await check();
        if (value) return value;
    }
    throw new Error(`Timed out waiting for ${String(check)}`);
}

export class LspClient {
    readonly child: ChildProcessWithoutNullStreams;
    readonly connection: MessageConnection;
    readonly notifications: { method: string; params: unknown }[] = [];
    /** The methods of the requests that the server has made. */
    readonly requests: string[] = [];
    readonly initialized: Promise<InitializeResult>;
    private readonly texts = new Map<string, string>();
    private version = 0;

    constructor([command, ...args]: readonly string[], options: LspOptions) {
        this.child = spawn(command, args, { cwd: options.folders[0] });
        this.child.stderr.resume();
        this.connection = createMessageConnection(
            new StreamMessageReader(this.child.stdout),
            new StreamMessageWriter(this.child.stdin),
        );
        this.connection.onNotification((method, params) => void this.notifications.push({ method, params }));
        // TypeScript 7's server waits for these answers.
        this.connection.onRequest((method, params) => {
            this.requests.push(method);
            const items =
                method === "workspace/configuration" ? (params as { items: { section?: string }[] }).items : undefined;
            return items?.map(({ section = "" }) => options.configuration?.[section] ?? {}) ?? null;
        });
        this.child.on("close", () => this.connection.dispose());
        this.connection.listen();
        this.initialized = this.initialize(options);
    }

    private async initialize({
        folders,
        initializationOptions,
        capabilities = {},
    }: LspOptions): Promise<InitializeResult> {
        const workspaceFolders = folders.map(path => ({ uri: toUri(path), name: path }));
        const params = {
            processId: process.pid,
            rootUri: workspaceFolders[0].uri,
            workspaceFolders,
            initializationOptions,
            capabilities,
        };
        const result = await this.connection.sendRequest<InitializeResult>("initialize", params);
        await this.connection.sendNotification("initialized", {});
        return result;
    }

    /** Opens the document, or replaces its text. */
    async write(path: string, text: string): Promise<void> {
        await this.initialized;
        const textDocument = { uri: toUri(path), version: ++this.version };
        const isOpen = this.texts.has(path);
        this.texts.set(path, text);
        if (isOpen)
            return this.connection.sendNotification("textDocument/didChange", {
                textDocument,
                contentChanges: [{ text }],
            });
        const languageId = languageIds[extname(path)] ?? "typescript";
        return this.connection.sendNotification("textDocument/didOpen", {
            textDocument: { ...textDocument, languageId, text },
        });
    }

    async closeDocument(path: string): Promise<void> {
        this.texts.delete(path);
        await this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: toUri(path) } });
    }

    async closeDocuments(): Promise<void> {
        for (const path of [...this.texts.keys()]) await this.closeDocument(path);
    }

    ask<T>(method: string, path: string, offset: number, more: object = {}): Promise<T> {
        return this.connection.sendRequest(method, {
            textDocument: { uri: toUri(path) },
            position: toPosition(this.texts.get(path)!, offset),
            ...more,
        });
    }

    async list(path: string, offset: number): Promise<CompletionList> {
        const list = await this.ask<CompletionList | CompletionItem[] | null>("textDocument/completion", path, offset, {
            context: { triggerKind: 1 },
        });
        return Array.isArray(list) || !list ? { isIncomplete: false, items: list ?? [] } : list;
    }

    /** The labels of the first list that is not late. */
    async complete(path: string, offset: number): Promise<string[]> {
        const { items } = await until(async () => {
            const list = await this.list(path, offset);
            return list.isIncomplete && !list.items.length ? undefined : list;
        });
        return items.map(({ label }) => label);
    }

    getNotifications<T>(method: string): T[] {
        return this.notifications
            .filter(notification => notification.method === method)
            .map(({ params }) => params as T);
    }

    async close(): Promise<void> {
        if (this.child.exitCode !== null || this.child.signalCode) return;
        const exited = once(this.child, "close");
        this.child.kill();
        this.child.stdin.end();
        await exited;
    }
}
