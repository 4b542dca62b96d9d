// Hints and the errors of tags, by pull where the client can and by push elsewhere. They wait for a pause in the typing.
import { unescape } from "node:querystring";
import { pathToFileURL } from "node:url";
import {
    type CancellationToken,
    type CodeActionParams,
    type ClientCapabilities,
    type CodeAction,
    CodeActionKind,
    type Diagnostic,
    DiagnosticSeverity,
    DiagnosticTag,
    DocumentDiagnosticReportKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Problem } from "../protocol/jobs.ts";
import { toRange, toTextEdit } from "./ranges.ts";
import type { Session } from "../session/session.ts";
import type { Job } from "../session/supervisor.ts";
import { getAddValueActions } from "./addValue.ts";

/** Each document's problems, as of the last change to any. */
class Checks {
    private readonly checks = new Map<string, Job<Problem[]>>();
    readonly finished = new Map<string, Problem[]>();
    private pause: Promise<void> = Promise.resolve();

    constructor(private readonly session: Session) {}

    restart(): void {
        for (const job of this.checks.values()) job.cancel();
        this.checks.clear();
        this.finished.clear();
        this.pause = new Promise(resolve => setTimeout(resolve, this.session.settings.pause));
    }

    /** Waits until there is an answer that no change has made stale. A request that the user waits for skips the pause. */
    async get(uri: string, isUrgent = false): Promise<Problem[]> {
        const { session } = this;
        while (session.getDocument(uri)) {
            const { pause } = this;
            if (!isUrgent) await pause;
            if (pause !== this.pause) continue;
            if (!this.checks.has(uri))
                this.checks.set(
                    uri,
                    session.supervisor.run("problems", uri, { withHints: session.settings.typoHints }),
                );
            const problems = (await this.checks.get(uri)!.result) ?? [];
            if (pause !== this.pause) continue;
            this.finished.set(uri, problems);
            return problems;
        }
        return [];
    }
}

export function serveDiagnostics(session: Session, capabilities: ClientCapabilities): void {
    const { connection } = session;
    const checks = new Checks(session);
    const { publishDiagnostics, diagnostic, codeAction } = capabilities.textDocument ?? {};
    const tagSupport = diagnostic?.tagSupport ?? publishDiagnostics?.tagSupport;
    const hasTags = !!tagSupport?.valueSet?.includes(DiagnosticTag.Deprecated);
    const getDiagnostics = async (uri: string): Promise<Diagnostic[]> => {
        const problems = await checks.get(uri);
        const document = session.getDocument(uri);
        return document ? problems.map(problem => toLspDiagnostic(document, problem, hasTags)) : [];
    };

    const awaited = new Set<string>();
    const push = async (uri: string): Promise<void> => {
        if (awaited.has(uri)) return;
        awaited.add(uri);
        const diagnostics = await getDiagnostics(uri);
        awaited.delete(uri);
        const version = publishDiagnostics?.versionSupport ? session.getDocument(uri)?.version : undefined;
        await connection.sendDiagnostics({ uri, version, diagnostics });
    };

    const isPulled = !!diagnostic;
    const checkAgain = (edited?: TextDocument): void => {
        checks.restart();
        if (!isPulled) for (const { uri } of session.getServed()) void push(uri);
        else if (!edited && capabilities.workspace?.diagnostics?.refreshSupport)
            connection.languages.diagnostics.refresh().catch(() => {});
    };
    session.onChange(checkAgain);
    session.onSettingsChange(checkAgain);
    if (!isPulled)
        session.documents.onDidClose(
            ({ document }) => void connection.sendDiagnostics({ uri: document.uri, diagnostics: [] }),
        );
    // A values file gets its warnings though it is not open. Once it is, it is checked as any document.
    const closedWithWarnings = new Set<string>();
    session.onValuesFile = ({ fileName, text, problems }) => {
        const uri = pathToFileURL(fileName).href;
        if (session.getServed().some(open => isSameFile(open.uri, uri))) return;
        const document = TextDocument.create(uri, "typescript", 0, text);
        closedWithWarnings.add(uri);
        void connection.sendDiagnostics({
            uri,
            diagnostics: problems.map(problem => toLspDiagnostic(document, problem)),
        });
    };
    session.documents.onDidOpen(({ document }) => {
        const uri = [...closedWithWarnings].find(closed => isSameFile(closed, document.uri));
        if (uri && closedWithWarnings.delete(uri) && isPulled)
            void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.languages.diagnostics.on(async ({ textDocument }) => ({
        kind: DocumentDiagnosticReportKind.Full,
        items: await getDiagnostics(textDocument.uri),
    }));

    connection.onCodeAction(async (params, token) => {
        if (!codeAction?.codeActionLiteralSupport || token.isCancellationRequested) return [];
        return (await Promise.all([getFixes(params, token), getAddValueActions(session, capabilities, params)])).flat();
    });

    const getFixes = async (
        { textDocument: { uri }, range, context }: CodeActionParams,
        token: CancellationToken,
    ): Promise<CodeAction[]> => {
        const wantsFix =
            context.only?.some(kind => kind === CodeActionKind.QuickFix || kind === CodeActionKind.Empty) ?? true;
        if (!wantsFix) return [];
        // An editor asks at every move of the cursor, and waits for the answer.
        const isAboutHint = context.diagnostics.some(({ source }) => source === sourceName);
        const cancelled = new Promise<Problem[]>(resolve => token.onCancellationRequested(() => resolve([])));
        const version = session.getDocument(uri)?.version;
        const problems =
            checks.finished.get(uri) ?? (isAboutHint ? await Promise.race([checks.get(uri, true), cancelled]) : []);
        const document = session.getDocument(uri);
        // After an edit, the range would mean another place.
        if (!document || document.version !== version) return [];
        const [start, end] = [range.start, range.end].map(position => document.offsetAt(position));
        const isTouched = ({ span }: Problem): boolean =>
            span.start - 1 <= end && start <= span.start + span.length + 1;
        return problems.filter(isTouched).flatMap(problem => toActions(document, problem));
    };
}

const sourceName = "open-unions";

const severities = {
    error: DiagnosticSeverity.Error,
    warning: DiagnosticSeverity.Warning,
    typo: DiagnosticSeverity.Hint,
    deprecated: DiagnosticSeverity.Hint,
};

/** Editors spell a Windows drive as `C:` or as `c%3A`. */
function isSameFile(first: string, second: string): boolean {
    return unescape(first).toLowerCase() === unescape(second).toLowerCase();
}

function toLspDiagnostic(document: TextDocument, { span, code, message, kind }: Problem, hasTags = false): Diagnostic {
    return {
        range: toRange(document, span),
        severity: severities[kind],
        tags: kind === "deprecated" && hasTags ? [DiagnosticTag.Deprecated] : undefined,
        source: sourceName,
        code,
        message,
    };
}

function toActions(document: TextDocument, problem: Problem): CodeAction[] {
    const { fix } = problem;
    if (!fix) return [];
    const edit = { changes: { [document.uri]: [toTextEdit(document, fix)] } };
    return [
        { title: fix.title, kind: CodeActionKind.QuickFix, diagnostics: [toLspDiagnostic(document, problem)], edit },
    ];
}
