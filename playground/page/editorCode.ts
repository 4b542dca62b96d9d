// The editor's code and cursor.
import type { Code } from "./link.ts";
import type { editor } from "./monaco.ts";

export type Editor = editor.IStandaloneCodeEditor;

export function getCode(target: Editor): Code {
    return { text: target.getValue(), cursor: target.getModel()!.getOffsetAt(target.getPosition()!) };
}

export function placeCursor(target: Editor, { cursor }: Code): void {
    target.setPosition(target.getModel()!.getPositionAt(cursor));
    target.revealPosition(target.getPosition()!);
}

let isReplacing = false;

/** As an edit, so that Undo brings the user's code back. */
export function replaceCode(target: Editor, code: Code): void {
    target.trigger(undefined, "hideSuggestWidget", {});
    isReplacing = true;
    try {
        target.pushUndoStop();
        target.executeEdits(undefined, [{ range: target.getModel()!.getFullModelRange(), text: code.text }]);
        target.pushUndoStop();
    } finally {
        isReplacing = false;
    }
    placeCursor(target, code);
}

/** For each change that the user makes, which `replaceCode` does not. */
export function onTyping(target: Editor, listener: () => void): void {
    target.onDidChangeModelContent(() => isReplacing || listener());
}

/** On a phone, the list and the keyboard would cover the comparison. */
export function showList(target: Editor): void {
    if (matchMedia("(width < 800px)").matches) return;
    target.focus();
    target.trigger(undefined, "editor.action.triggerSuggest", {});
}
