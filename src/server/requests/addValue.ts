// The code action that adds a string to the values file. It is a refactoring, so it is offered only when asked for.
import { pathToFileURL } from "node:url";
import {
    type ClientCapabilities,
    type CodeAction,
    CodeActionKind,
    type CodeActionParams,
    CodeActionTriggerKind,
    type WorkspaceEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { mayBeInQuotes } from "../protocol/wordRanges.ts";
import { within } from "../session/deadlines.ts";
import type { Session } from "../session/session.ts";
import { toTextEdit } from "./ranges.ts";

export const addValueKind = CodeActionKind.RefactorRewrite;

/** Milliseconds, where the user has asked. */
const deadline = 3000;

export async function getAddValueActions(
    session: Session,
    { workspace }: ClientCapabilities,
    { textDocument: { uri }, range, context: { only, triggerKind } }: CodeActionParams,
): Promise<CodeAction[]> {
    const isOfKind = only?.some(kind => `${addValueKind}.`.startsWith(kind && `${kind}.`));
    const word = session.getWordRange(uri, range.start);
    const mayBeString = word && (mayBeInQuotes(word) || /["'`]/.test(word.text.charAt(word.offset)));
    if (!mayBeString || !(isOfKind ?? triggerKind === CodeActionTriggerKind.Invoked)) return [];

    const job = session.supervisor.run("addValue", uri, { offset: word.offset });
    const { result } = await within(Math.max(deadline, session.settings.deadlineInQuotes), job.result);
    job.cancel();
    const canCreate = workspace?.workspaceEdit?.resourceOperations?.includes("create");
    if (!result || (result.text === undefined && !canCreate)) return [];
    const target = pathToFileURL(result.fileName).href;
    const edits = [toTextEdit(TextDocument.create(target, "typescript", 0, result.text ?? ""), result.edit)];
    const creation: WorkspaceEdit = {
        documentChanges: [
            { kind: "create", uri: target, options: { ignoreIfExists: true } },
            { textDocument: { uri: target, version: null }, edits },
        ],
    };
    const edit = result.text === undefined ? creation : { changes: { [target]: edits } };
    return [{ title: result.title, kind: addValueKind, edit }];
}
