// What all requests share: the open documents, the settings and the worker.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Connection, MessageType, ShowMessageNotification, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isEnvFileName } from "../../fileNames/fileNames.ts";
import { isComponent } from "../components/frameworks.ts";
import type { FromWorker, LogLevel, ToWorker } from "../protocol/jobs.ts";
import { methods, type StatusParams } from "../protocol/methods.ts";
import { getWordRange, mayBeInQuotes, type WordRange } from "../protocol/wordRanges.ts";
import { defaultSettings, type editorSections, type QuoteStyle, readSettings, type Settings } from "./settings.ts";
import { type Failure, Supervisor } from "./supervisor.ts";

/** An edit to a document, or with no document, a change on disk. */
type ChangeListener = (document?: TextDocument) => void;

export class Session {
    readonly documents = new TextDocuments(TextDocument);
    readonly supervisor: Supervisor;
    settings: Settings = defaultSettings;
    /** The editor's own preference, by the section of its settings that has it. */
    readonly quoteStyles = new Map<(typeof editorSections)[number] | "initialization", QuoteStyle | undefined>();
    onValuesFile: (report: FromWorker & { type: "valuesFile" }) => void = () => {};
    private folders: readonly string[] = [];
    private readonly listeners: ChangeListener[] = [];
    private readonly settingsListeners: (() => void)[] = [];
    private loads = 0;

    constructor(
        readonly connection: Connection,
        directory: string,
    ) {
        this.supervisor = new Supervisor({
            workerPath: join(directory, "worker.cjs"),
            getSettings: () => this.settings,
            getState: () => [this.getSetUp(), ...this.getServed().map(toMessage)],
            onMessage: message => {
                if (message.type === "log") this.log(message.level, message.message);
                else if (message.type === "valuesFile") this.onValuesFile(message);
                else this.emitChange();
            },
            onFailure: failure => this.reportFailure(failure),
        });
        this.documents.onDidOpen(({ document }) => queueMicrotask(() => void this.load(document)));
        this.documents.onDidChangeContent(({ document }) => {
            if (!isServed(document)) return;
            this.supervisor.tell(toMessage(document));
            this.emitChange(document);
        });
        this.documents.onDidClose(({ document: { uri } }) => {
            this.supervisor.tell({ type: "close", uri });
            this.emitChange();
        });
        this.documents.listen(connection);
    }

    onChange(listener: ChangeListener): void {
        this.listeners.push(listener);
    }

    onSettingsChange(listener: () => void): void {
        this.settingsListeners.push(listener);
    }

    getDocument(uri: string): TextDocument | undefined {
        const document = this.documents.get(uri);
        return document && isServed(document) ? document : undefined;
    }

    getServed(): TextDocument[] {
        return this.documents.all().filter(isServed);
    }

    getWordRange(uri: string, position: { line: number; character: number }): WordRange | undefined {
        const document = this.getDocument(uri);
        return document && getWordRange(document.getText(), document.offsetAt(position));
    }

    getQuotePreference(uri: string): QuoteStyle {
        const isJavaScript = /\.[cm]?jsx?$/.test(uri) || this.documents.get(uri)?.languageId.startsWith("javascript");
        const sources = [isJavaScript ? "javascript" : "typescript", "js/ts", "initialization"] as const;
        const styles = [this.settings.quotePreference, ...sources.map(source => this.quoteStyles.get(source))];
        return styles.find(style => style && style !== "auto") ?? "auto";
    }

    isLoading(): boolean {
        return this.loads > 0;
    }

    getDeadline(word: WordRange): number {
        return mayBeInQuotes(word) ? this.settings.deadlineInQuotes : this.settings.deadlineOutsideQuotes;
    }

    configure(given: unknown, folders = this.folders): void {
        const settings = readSettings(this.settings, given, message => this.log("warn", message));
        if (isDeepStrictEqual([settings, folders], [this.settings, this.folders])) return;
        const needsOtherHeap = settings.maxMemory !== this.settings.maxMemory;
        this.settings = settings;
        this.folders = folders;
        if (needsOtherHeap) this.supervisor.restart();
        this.supervisor.tell(this.getSetUp());
        for (const listener of this.settingsListeners) listener();
    }

    changeFolders(added: readonly string[], removed: readonly string[]): void {
        this.configure({}, [...this.folders.filter(uri => !removed.includes(uri)), ...added]);
    }

    private getSetUp(): ToWorker {
        return { type: "setUp", folders: this.folders, idleSeconds: this.settings.idleSeconds };
    }

    private emitChange(document?: TextDocument): void {
        for (const listener of this.listeners) listener(document);
    }

    private async load(document: TextDocument): Promise<void> {
        if (!isServed(document) || this.supervisor.hasGivenUp(document.uri)) return;
        if (this.loads++ === 0) this.setStatus("loading");
        await this.supervisor.run("load", document.uri, {}).result;
        if (--this.loads === 0) this.setStatus(this.supervisor.hasGivenUp(document.uri) ? "failed" : "ready");
    }

    log(level: LogLevel, message: string): void {
        if (level !== "show") return this.connection.console[level](message);
        void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }

    private setStatus(state: StatusParams["state"]): void {
        void this.connection.sendNotification(methods.status, { state });
    }

    private reportFailure({ project, reason, isOutOfMemory, isGivenUp }: Failure): void {
        const cause = isOutOfMemory
            ? `It ran out of its ${this.settings.maxMemory} MB of memory.`
            : reason.replace(/\.?$/, ".");
        const remedy = isOutOfMemory ? 'you raise the setting "maxMemory"' : "the server is restarted";
        const outcome = isGivenUp
            ? `That project has no suggestions until ${remedy}. Other projects keep theirs.`
            : "Another takes its place.";
        const message = `open-unions: the compiler's worker stopped on ${project}. ${cause} ${outcome}`;
        this.log("error", message);
        if (!isGivenUp) return;
        this.log("show", message);
        this.setStatus("failed");
    }
}

function isServed({ uri, languageId }: TextDocument): boolean {
    return (
        /^((type|java)script(react)?|[tj]sx)$/.test(languageId) ||
        /\.[cm]?[tj]sx?$/.test(uri) ||
        isComponent(uri) ||
        isEnvFileName(uri) ||
        isComponent(`.${languageId}`)
    );
}

function toMessage(document: TextDocument): ToWorker {
    return {
        type: "document",
        document: { uri: document.uri, languageId: document.languageId, text: document.getText() },
    };
}
