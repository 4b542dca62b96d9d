// A button for each likely typo. Monaco's own way to a fix needs a mouse or a keyboard.
import type { TypoFix } from "../worker/answers.ts";
import type { Editor } from "./editorCode.ts";
import { getElement } from "./notices.ts";
import { toRange } from "./spans.ts";

/** What the buttons were made from. A button that is replaced in the middle of a tap would lose it. */
let shown: string | undefined;

export function showFixButtons(target: Editor, fixes: readonly TypoFix[]): void {
    const model = target.getModel()!;
    const version = model.getVersionId();
    const key = JSON.stringify([version, fixes]);
    if (key === shown) return;
    shown = key;
    const toButton = ({ span, newText }: TypoFix): HTMLElement => {
        const range = toRange(model, span);
        const button = document.createElement("button");
        button.textContent = `Line ${range.startLineNumber}: change "${model.getValueInRange(range)}" to "${newText}"`;
        button.onclick = () => {
            if (model.getVersionId() !== version) return;
            target.pushUndoStop();
            target.executeEdits(undefined, [{ range, text: newText }]);
        };
        return button;
    };
    getElement("#fixes").replaceChildren(...fixes.map(toButton));
}
