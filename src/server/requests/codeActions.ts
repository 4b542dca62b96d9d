// The quick fixes of hints, and the refactoring that adds a value.
import {
    type CancellationToken,
    type ClientCapabilities,
    type CodeAction,
    CodeActionKind,
    type CodeActionParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Problem } from "../protocol/jobs.ts";
import type { Session } from "../session/session.ts";
import { getAddValueActions } from "./addValue.ts";
import { Checks } from "./checks.ts";
import { sourceName, toLspDiagnostic } from "./diagnostics.ts";
import { toTextEdit } from "./ranges.ts";

export function serveCodeActions(session: Session, checks: Checks, capabilities: ClientCapabilities): void {
    session.connection.onCodeAction(async (params, token) => {
        if (!capabilities.textDocument?.codeAction?.codeActionLiteralSupport || token.isCancellationRequested)
            return [];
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

function toActions(document: TextDocument, problem: Problem): CodeAction[] {
    const { fix } = problem;
    if (!fix) return [];
    const edit = { changes: { [document.uri]: [toTextEdit(document, fix)] } };
    return [
        { title: fix.title, kind: CodeActionKind.QuickFix, diagnostics: [toLspDiagnostic(document, problem)], edit },
    ];
}
