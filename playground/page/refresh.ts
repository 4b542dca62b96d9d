// Shows what the compiler says of the editor's code: the two lists, the problems and their fixes.
import { type Ask, CompilerError } from "./compiler.ts";
import { type Editor, getCode } from "./editorCode.ts";
import { showFixButtons } from "./fixButtons.ts";
import { showAboutCode, showWaiting } from "./notices.ts";
import { showComparison } from "./panel.ts";
import { showProblems } from "./problems.ts";

/** Milliseconds until the page says that it is waiting. */
const patience = 500;

let lastTurn = 0;

/** Takes away what was shown for other code. */
export function clearAnswers(editor: Editor): void {
    lastTurn++;
    showWaiting(false);
    showComparison(undefined);
    showProblems(editor.getModel()!, []);
    showFixButtons(editor, []);
    showAboutCode("");
}

/** The result is whether the answers were shown. They are not if the code has changed meanwhile. */
export async function refresh(ask: Ask, editor: Editor): Promise<boolean> {
    const { text, cursor } = getCode(editor);
    const turn = ++lastTurn;
    const isCurrent = (): boolean => turn === lastTurn && text === editor.getValue();
    const timer = setTimeout(() => isCurrent() && showWaiting(true), patience);
    try {
        const comparison = await ask(text, "compare", cursor);
        if (!isCurrent()) return false;
        clearTimeout(timer);
        showWaiting(false);
        showComparison(comparison ?? { official: [], added: [] });
        const { problems, mistakes, missingPackages } = await ask(text, "problems");
        const typos = await ask(text, "typoFixes");
        if (!isCurrent()) return false;
        showProblems(editor.getModel()!, problems);
        showFixButtons(editor, typos);
        const names = missingPackages.map(name => `"${name}"`).join(", ");
        const aboutPackages =
            names && `The playground has no typings for ${names}. It has those of React, csstype and Node.`;
        showAboutCode([...mistakes.slice(0, 1), aboutPackages].join(" ").trim());
    } catch (error) {
        if (!(error instanceof CompilerError)) throw error;
        if (!isCurrent()) return false;
        clearAnswers(editor);
        showAboutCode(error.message);
    } finally {
        clearTimeout(timer);
    }
    return true;
}
