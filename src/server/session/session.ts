// What all requests share: the open documents, the settings and the worker.
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Connection, MessageType, ShowMessageNotification, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { FromWorker, LogLevel, ToWorker } from "../protocol/jobs.ts";
import { methods, type StatusParams } from "../protocol/methods.ts";
import { defaultSettings, type editorSections, type QuoteStyle, readSettings, type Settings } from "./settings.ts";
import { getWordRange, mayBeInQuotes, type WordRange } from "../protocol/wordRanges.ts";
import { Supervisor } from "./supervisor.ts";

/** An edit to a document, or with no document, a change on disk. */
type ChangeListener = (document?: TextDocument) => void;

export class Session {
    readonly documents = new TextDocuments(TextDocument);
    readonly supervisor: Supervisor;
    settings: Settings = defaultSettings;
    /** The editor's own preference, by the section of its settings that has it. */
    readonly quoteStyles = new Map<(typeof editorSections)[number], QuoteStyle | undefined>();
    onValuesFile: (report: FromWorker & { type: "valuesFile" }) => void = () => {};
    private folders: readonly string[] = [];
    private readonly listeners: ChangeListener[] = [];
    private readonly settingsListeners: (() => void)[] = [];
    private loads = 0;
    private hasReportedFailure = false;

    constructor(
        readonly connection: Connection,
        directory: string,
    ) {
        this.supervisor = new Supervisor({
            workerPath: join(directory, "worker.cjs"),
            getMaxMemory: () => this.settings.maxMemory,
            getState: () => [this.getSetUp(), ...this.getServed().map(toMessage)],
            onMessage: message => {
                if (message.type === "log") this.log(message.level, message.message);
                else if (message.type === "valuesFile") this.onValuesFile(message);
                else this.emitChange();
            },
            onFailure: (reason, isFinal) => this.reportFailure(reason, isFinal),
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
        const language = /\.[cm]?jsx?$/.test(uri) ? "javascript" : "typescript";
        const styles = [this.settings.quotePreference, this.quoteStyles.get("js/ts"), this.quoteStyles.get(language)];
        return styles.find(style => style && style !== "auto") ?? "auto";
    }

    getDeadline(word: WordRange): number {
        return mayBeInQuotes(word) ? this.settings.deadlineInQuotes : this.settings.deadlineOutsideQuotes;
    }

    configure(given: unknown, folders = this.folders): void {
        const settings = readSettings(this.settings, given, message => this.log("warn", message));
        if (isDeepStrictEqual([settings, folders], [this.settings, this.folders])) return;
        this.settings = settings;
        this.folders = folders;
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
        if (!isServed(document) || this.supervisor.hasGivenUp) return;
        if (this.loads++ === 0) this.setStatus("loading");
        await this.supervisor.run("load", document.uri, {}).result;
        if (--this.loads === 0 && !this.supervisor.hasGivenUp) this.setStatus("ready");
    }

    private log(level: LogLevel, message: string): void {
        if (level !== "show") return this.connection.console[level](message);
        void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    }

    private setStatus(state: StatusParams["state"]): void {
        void this.connection.sendNotification(methods.status, { state });
    }

    private reportFailure(reason: string, isFinal: boolean): void {
        const outcome = isFinal
            ? "It has failed repeatedly, so there are no suggestions until the server is restarted."
            : "Another takes its place.";
        const message = `open-unions: the compiler's worker stopped. ${reason.replace(/\.?$/, ".")} ${outcome}`;
        this.connection.console.error(message);
        if (isFinal) this.setStatus("failed");
        if (!this.hasReportedFailure) this.log("show", message);
        this.hasReportedFailure = true;
    }
}

function isServed({ uri, languageId }: TextDocument): boolean {
    return /^((type|java)script(react)?|[tj]sx)$/.test(languageId) || /\.[cm]?[tj]sx?$/.test(uri);
}

function toMessage(document: TextDocument): ToWorker {
    return {
        type: "document",
        document: { uri: document.uri, languageId: document.languageId, text: document.getText() },
    };
}
