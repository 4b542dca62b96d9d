// Runs the language server while it is wanted, and not otherwise.
import * as vscode from "vscode";
import {
    CompletionRequest,
    HoverRequest,
    PrepareRenameRequest,
    RenameRequest,
    LanguageClient,
    type Middleware,
    State,
    TransportKind,
} from "vscode-languageclient/node";
import { methods, type SignatureAdditions, type StatusParams } from "../../../src/server/protocol/methods.ts";
import { beyondTsserver, isServed, selector } from "./documents.ts";
import { ForkProbe } from "./forkProbe.ts";
import { LateLists } from "./lateLists.ts";
import { createStatus } from "./status.ts";

/** No event says that the user has switched TypeScript's version, so their activity makes us look, at most this often. */
const probeInterval = 2000;

export class LanguageServer {
    private client: LanguageClient | undefined;
    /** The documents that the running client serves. */
    private served = selector;
    private updating = Promise.resolve();
    private lastUpdate = Date.now();
    private readonly log = vscode.window.createOutputChannel("Open Unions", { log: true });
    private readonly probe: ForkProbe;
    private readonly lateLists: LateLists;
    private readonly setStatus: ReturnType<typeof createStatus>;
    private readonly ready = new vscode.EventEmitter<void>();
    readonly onReady = this.ready.event;

    constructor(private readonly context: vscode.ExtensionContext) {
        this.probe = new ForkProbe(context);
        this.lateLists = new LateLists(context);
        this.setStatus = createStatus(context, this.log);
        this.setStatus("loading");
        const lookAgain = (document: vscode.TextDocument): void => {
            if (isServed(document) && Date.now() - this.lastUpdate > probeInterval) void this.update();
        };
        context.subscriptions.push(
            this.log,
            this.ready,
            vscode.workspace.onDidOpenTextDocument(document => {
                if (!this.client && isServed(document, beyondTsserver)) void this.update();
            }),
            vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => lookAgain(textEditor.document)),
            vscode.workspace.onDidChangeConfiguration(event => {
                if (["openUnions", "js/ts", "typescript"].some(section => event.affectsConfiguration(section)))
                    void this.update();
            }),
        );
    }

    /** Starts or stops the server, as the settings and the editor's TypeScript call for. */
    update(): Promise<void> {
        this.lastUpdate = Date.now();
        return this.inTurn(async () => {
            const isEnabled = getSettings().get("enable");
            if (isEnabled && !(await this.probe.findsFork())) return this.start(selector);
            const isNeeded = vscode.workspace.textDocuments.some(document => isServed(document, beyondTsserver));
            await (isEnabled && isNeeded ? this.start(beyondTsserver) : this.stop());
            this.setStatus(isEnabled ? "standing down" : "off");
        });
    }

    async restart(): Promise<void> {
        await this.inTurn(() => {
            const stopped = this.stop();
            // From now, and not from the new start, so that no Escape in between is missed.
            this.lateLists.setStarting(true);
            return stopped;
        });
        await this.update();
    }

    async stop(): Promise<void> {
        const { client } = this;
        this.client = undefined;
        this.lateLists.stopWaiting();
        await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
    }

    async getHover(
        document: vscode.TextDocument,
        position: vscode.Position,
        token: vscode.CancellationToken,
    ): Promise<vscode.Hover | undefined> {
        const client = this.getClientFor(document);
        if (!client) return undefined;
        const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
        const asked = client
            .sendRequest(HoverRequest.type, params, token)
            .catch((error: unknown) => client.handleFailedRequest(HoverRequest.type, token, error, null));
        return client.protocol2CodeConverter.asHover((await this.unlessFork(asked, () => true)) ?? null);
    }

    async getSignatureAdditions(
        document: vscode.TextDocument,
        position: vscode.Position,
    ): Promise<SignatureAdditions[]> {
        const client = this.getClientFor(document);
        if (!client) return [];
        const params = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
        return (
            (await this.unlessFork(
                client.sendRequest<SignatureAdditions[]>(methods.signatureHelp, params),
                ({ length }) => length > 0,
            )) ?? []
        );
    }

    /** Nothing for an ordinary name. It throws if the rename of a value is refused. */
    async prepareRename(
        document: vscode.TextDocument,
        position: vscode.Position,
        token: vscode.CancellationToken,
    ): Promise<{ range: vscode.Range; placeholder: string } | undefined> {
        const client = this.getClientFor(document);
        const params = client?.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
        const found = params && (await client!.sendRequest(PrepareRenameRequest.type, params, token));
        return found && "placeholder" in found
            ? { ...found, range: client!.protocol2CodeConverter.asRange(found.range) }
            : undefined;
    }

    async rename(
        document: vscode.TextDocument,
        position: vscode.Position,
        newName: string,
        token: vscode.CancellationToken,
    ): Promise<vscode.WorkspaceEdit | undefined> {
        const client = this.getClientFor(document);
        if (!client) return undefined;
        const params = { ...client.code2ProtocolConverter.asTextDocumentPositionParams(document, position), newName };
        return client.protocol2CodeConverter.asWorkspaceEdit(
            await client.sendRequest(RenameRequest.type, params, token),
        );
    }

    private getClientFor(document: vscode.TextDocument): LanguageClient | undefined {
        const isServing = this.client?.isRunning() && isServed(document, this.served) && !this.probe.isProbe(document);
        return isServing ? this.client : undefined;
    }

    private inTurn(action: () => Promise<void>): Promise<void> {
        return (this.updating = this.updating.then(action).catch((error: unknown) => {
            this.log.error(String(error));
            this.fail();
        }));
    }

    private fail(): void {
        this.setStatus("failed");
        this.lateLists.stopWaiting();
    }

    private async start(served: typeof selector): Promise<void> {
        if (this.client && this.served === served) return;
        if (this.client) await this.stop();
        this.served = served;
        this.lateLists.setStarting(true);
        this.setStatus("loading");
        const server = { module: this.context.asAbsolutePath("server/server.cjs"), transport: TransportKind.ipc };
        const client = (this.client = new LanguageClient("openUnions", "Open Unions", server, {
            documentSelector: served,
            outputChannel: this.log,
            // VS Code shows each provider's hover as it arrives, so ours may be late.
            initializationOptions: () => ({
                ...getSection("openUnions"),
                waitsForHover: true,
            }),
            markdown: { isTrusted: false, supportHtml: false },
            middleware: this.createMiddleware(),
        }));
        // The client's own provider cannot stay ahead of TypeScript's. See rename.ts.
        client.getFeature(RenameRequest.method).initialize = () => {};
        client.onNotification(methods.status, ({ state }: StatusParams) => {
            if (state === "failed") return this.fail();
            this.setStatus(state === "ready" && served !== selector ? "standing down" : state);
            if (state === "ready") this.ready.fire();
            if (state !== "loading" && this.lateLists.setStarting(false)) void this.askForAwaitedList(client);
        });
        client.onNotification(methods.lateList, () => void this.lateLists.showAgain());
        client.onDidChangeState(({ newState }) => newState === State.Stopped && this.client === client && this.fail());
        await client.start();
    }

    /** If the answer is late, the server says when it is there. */
    private async askForAwaitedList(client: LanguageClient): Promise<void> {
        const cursor = this.lateLists.getCursor();
        const params =
            cursor && client.code2ProtocolConverter.asTextDocumentPositionParams(cursor.document, cursor.position);
        const list = params && (await client.sendRequest(CompletionRequest.type, params));
        if (list && "items" in list && list.items.length) await this.lateLists.showAgain();
    }

    /** So that nothing shows twice, even at the first request after a switch to the fork. */
    private async unlessFork<T>(
        asked: vscode.ProviderResult<T>,
        hasContent: (answer: T) => boolean,
    ): Promise<T | undefined> {
        const answer = (await asked) ?? undefined;
        const mayShowTwice = answer !== undefined && hasContent(answer) && this.served === selector;
        if (!mayShowTwice || !(await this.probe.findsFork())) return answer;
        void this.update();
        return undefined;
    }

    private createMiddleware(): Middleware {
        const { probe } = this;
        return {
            workspace: { configuration: ({ items }) => items.map(({ section }) => getSection(section)) },
            didOpen: (document, next) => (probe.isProbe(document) ? Promise.resolve() : next(document)),
            // The client's own provider would put our line above the type. See hover.ts.
            provideHover: () => undefined,
            provideCompletionItem: async (document, position, context, token, next) => {
                const finish = this.lateLists.watch(document, position);
                const list = await this.unlessFork(
                    next(document, position, context, token),
                    answer => "items" in answer && answer.items.length > 0,
                );
                const isIncomplete = !!list && "items" in list && !!list.isIncomplete;
                finish(token.isCancellationRequested ? "cancelled" : isIncomplete ? "late" : "complete");
                return list;
            },
        };
    }
}

function getSettings(): vscode.WorkspaceConfiguration {
    return vscode.workspace.getConfiguration("openUnions");
}

/** `js/ts.preferences.quoteStyle` may be set for one language, as in `"[javascript]": { … }`. The server cannot ask for that. */
function getSection(section: string | undefined): object | null {
    if (section === "openUnions") return JSON.parse(JSON.stringify(getSettings())) as object;
    if (section !== "typescript" && section !== "javascript") return null;
    const styles = ["js/ts", section].map(name =>
        vscode.workspace.getConfiguration(name, { languageId: section }).get<string>("preferences.quoteStyle"),
    );
    return { preferences: { quoteStyle: styles.find(style => style && style !== "auto") } };
}
