// Hints and the errors of tags, by pull where the client can and by push elsewhere.
import { unescape } from "node:querystring";
import { pathToFileURL } from "node:url";
import {
    type ClientCapabilities,
    type Diagnostic,
    DiagnosticSeverity,
    DiagnosticTag,
    DocumentDiagnosticReportKind,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Problem } from "../protocol/jobs.ts";
import type { Session } from "../session/session.ts";
import { Checks } from "./checks.ts";
import { toRange } from "./ranges.ts";

export function serveDiagnostics(session: Session, checks: Checks, capabilities: ClientCapabilities): void {
    const { connection } = session;
    const { publishDiagnostics, diagnostic } = capabilities.textDocument ?? {};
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
}

export const sourceName = "open-unions";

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

export function toLspDiagnostic(
    document: TextDocument,
    { span, code, message, kind }: Problem,
    hasTags = false,
): Diagnostic {
    return {
        range: toRange(document, span),
        severity: severities[kind],
        tags: kind === "deprecated" && hasTags ? [DiagnosticTag.Deprecated] : undefined,
        source: sourceName,
        code,
        message,
    };
}
