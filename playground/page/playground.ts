// Joins the editor, the panel, the buttons and the address.
import { type Ask, CompilerError } from "./compiler.ts";
import { provideCompletions } from "./completions.ts";
import { hasUnsavedDraft } from "./drafts.ts";
import { provideHelp } from "./help.ts";
import type { Code } from "./link.ts";
import { createEditor, editor as monacoEditor } from "./monaco.ts";
import { copy, getElement, showAboutCode, showMessage, showProblem } from "./notices.ts";
import { showComparison } from "./panel.ts";
import { takeMarkersFromPastes } from "./paste.ts";
import { onPick, updatePicker } from "./picker.ts";
import { getCodeAt, getPlace, goTo, keep, readPlace, writeAddress } from "./places.ts";
import { provideFixes, showProblems } from "./problems.ts";

type Editor = monacoEditor.IStandaloneCodeEditor;

/** Milliseconds after the last key. */
const pause = 200;

const stepsForCase =
    "Save it as tests/cases/fourslash/NAME.ts. Then run npx hereby runtests --tests=NAME, which writes its baseline, " +
    "read npx hereby diff, and run npx hereby baseline-accept.";

export async function openPlayground(ask: Ask): Promise<void> {
    const editor = createEditor(getElement("#editor"));
    // Where the compiler fails, `refresh` says so once, and these have nothing to show.
    const askQuietly: Ask = (text, method, ...args) => ask(text, method, ...args).catch(() => undefined as never);
    provideCompletions(askQuietly);
    provideHelp(askQuietly);
    provideFixes(askQuietly);

    const code = await readPlace();
    editor.setValue(code.text);
    editor.getModel()!.setEOL(monacoEditor.EndOfLineSequence.LF);
    placeCursor(editor, code);
    updatePicker();
    followEditor(ask, editor);

    takeMarkersFromPastes(editor, () => showList(editor));
    onPick(place => {
        goTo(place);
        showMessage("");
        replaceCode(editor, getCodeAt(place));
    });
    onpopstate = () => {
        showMessage("");
        run(readPlace().then(found => replaceCode(editor, found)));
    };
    onbeforeunload = event => void (hasUnsavedDraft() && event.preventDefault());
    const getLink = (): Promise<string> => writeAddress(() => getCode(editor)).then(() => location.href);
    const getCase = ({ text, cursor } = getCode(editor)): Promise<string> => ask(text, "testCase", cursor);
    getElement("#copy-link").onclick = () => run(copy(getLink(), "The link is copied."));
    getElement("#copy-case").onclick = () => run(copy(getCase(), `The case is copied. ${stepsForCase}`));

    await refresh(ask, editor);
    for (const control of document.querySelectorAll("header > button, header select"))
        control.removeAttribute("disabled");
    showList(editor);
}

function run(work: Promise<void>): void {
    work.catch((error: Error) => showProblem(error.message));
}

function getCode(editor: Editor): Code {
    return { text: editor.getValue(), cursor: editor.getModel()!.getOffsetAt(editor.getPosition()!) };
}

function placeCursor(editor: Editor, { cursor }: Code): void {
    editor.setPosition(editor.getModel()!.getPositionAt(cursor));
    editor.revealPosition(editor.getPosition()!);
}

function showList(editor: Editor): void {
    editor.focus();
    editor.trigger(undefined, "editor.action.triggerSuggest", {});
}

/** As an edit, so that Undo brings the user's code back. Another tab may have dropped a draft. */
function replaceCode(editor: Editor, code: Code = getCode(editor)): void {
    editor.trigger(undefined, "hideSuggestWidget", {});
    editor.pushUndoStop();
    editor.executeEdits(undefined, [{ range: editor.getModel()!.getFullModelRange(), text: code.text }]);
    editor.pushUndoStop();
    placeCursor(editor, code);
    updatePicker();
    showList(editor);
}

function followEditor(ask: Ask, editor: Editor): void {
    let timer: number | undefined;
    const update = async (): Promise<void> => {
        await Promise.all([refresh(ask, editor), getPlace() && writeAddress(() => getCode(editor))]);
    };
    const onChange = (): void => {
        clearTimeout(timer);
        timer = window.setTimeout(() => run(update()), pause);
    };
    editor.onDidChangeCursorPosition(() => {
        if (getPlace()) keep(getCode(editor));
        onChange();
    });
    editor.onDidChangeModelContent(() => {
        // After Back, the editor only catches up with the place.
        if (editor.getValue() !== getCodeAt(getPlace())?.text) {
            showMessage("");
            keep(getCode(editor));
            updatePicker();
        }
        onChange();
    });
}

async function refresh(ask: Ask, editor: Editor): Promise<void> {
    const { text, cursor } = getCode(editor);
    const model = editor.getModel()!;
    try {
        showComparison((await ask(text, "compare", cursor)) ?? { official: [], added: [] });
        const { problems, mistakes, missingPackages } = await ask(text, "problems");
        if (text !== model.getValue()) return;
        showProblems(model, problems);
        const names = missingPackages.map(name => `"${name}"`).join(", ");
        const aboutPackages =
            names && `The playground has no typings for ${names}. It has those of React, csstype and Node.`;
        showAboutCode([...mistakes.slice(0, 1), aboutPackages].join(" ").trim());
    } catch (error) {
        if (!(error instanceof CompilerError)) throw error;
        showComparison(undefined);
        showProblems(model, []);
        showAboutCode(error.message);
    }
}
