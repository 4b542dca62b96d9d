// Joins the editor, the panel, the buttons and the address.
import type { Ask } from "./compiler.ts";
import { provideCompletions } from "./completions.ts";
import { deleteDraft, hasUnsavedDraft } from "./drafts.ts";
import { type Editor, getCode, onTyping, placeCursor, replaceCode, showList } from "./editorCode.ts";
import { provideHelp } from "./help.ts";
import type { Code } from "./link.ts";
import { createEditor, editor as monacoEditor } from "./monaco.ts";
import { copy, endProgress, getElement, showMessage, showProblem } from "./notices.ts";
import { takeMarkersFromPastes } from "./paste.ts";
import { onPick, updatePicker } from "./picker.ts";
import { getPlace, getStart, goTo, hasBrokenLink, keepTyped, readEntry, writeLink } from "./places.ts";
import { provideFixes } from "./problems.ts";
import { clearAnswers, refresh } from "./refresh.ts";
import { provideSearches } from "./searches.ts";

/** Milliseconds after the last key. */
const pause = 200;

const stepsForCase =
    "Save it as tests/cases/fourslash/NAME.ts. Then run npx hereby runtests --tests=NAME, which writes its baseline, " +
    "read npx hereby diff, and run npx hereby baseline-accept.";

export async function openPlayground(ask: Ask): Promise<void> {
    const editor = createEditor(getElement("#editor"));
    // Where the compiler fails, `refresh` says so once, and these have nothing to show.
    const askQuietly: Ask = (text, method, ...args) => ask(text, method, ...args).catch(() => undefined as never);
    for (const provide of [provideCompletions, provideHelp, provideFixes, provideSearches]) provide(askQuietly);

    let code: Code | undefined;
    // Only another address can come between.
    while (!code) code = await readEntry();
    editor.setValue(code.text);
    editor.getModel()!.setEOL(monacoEditor.EndOfLineSequence.LF);
    placeCursor(editor, code);
    updatePicker();
    takeMarkersFromPastes(editor, () => showList(editor));
    followMoves(editor, followEditor(ask, editor));
    onbeforeunload = event => void (hasUnsavedDraft() && event.preventDefault());
    const getCase = ({ text, cursor } = getCode(editor)): Promise<string> => ask(text, "testCase", cursor);
    getElement("#copy-link").onclick = () => run(copy(writeLink(getCode(editor)), "The link is copied."));
    getElement("#copy-case").onclick = () => run(copy(getCase(), `The case is copied. ${stepsForCase}`));
    // The first code may wait long for its typings, and the other examples need not.
    getElement("#examples").removeAttribute("disabled");
    if ((await showAnswers(ask, editor)) && document.activeElement === document.body) showList(editor);
}

function run(work: Promise<unknown>): void {
    work.catch((error: Error) => showProblem(error.message));
}

async function showAnswers(ask: Ask, editor: Editor): Promise<boolean> {
    if (!(await refresh(ask, editor))) return false;
    endProgress();
    for (const button of document.querySelectorAll("header > button")) button.removeAttribute("disabled");
    return true;
}

/** The result is to be called whenever the code or the cursor has changed. */
function followEditor(ask: Ask, editor: Editor): () => void {
    let timer: number | undefined;
    const update = (): void => {
        run(showAnswers(ask, editor));
        if (!hasBrokenLink()) run(writeLink(getCode(editor)));
    };
    const onChange = (): void => {
        clearTimeout(timer);
        timer = window.setTimeout(update, pause);
    };
    editor.onDidChangeCursorPosition(onChange);
    onTyping(editor, () => {
        showMessage("");
        keepTyped(getCode(editor));
        updatePicker();
        onChange();
    });
    return onChange;
}

/** The menu, Back and Forward, and a link that is pasted into the address. */
function followMoves(editor: Editor, onChange: () => void): void {
    const open = (code: Code | undefined, keepsFocus = false): void => {
        updatePicker();
        onChange();
        if (!code) return;
        replaceCode(editor, code);
        clearAnswers(editor);
        if (!keepsFocus) showList(editor);
    };
    onPick((place, isBrowsing) => {
        showMessage("");
        open(goTo(place), isBrowsing);
    });
    onpopstate = () => {
        showMessage("");
        run(readEntry().then(open));
    };
    // Another tab has written a draft.
    onstorage = updatePicker;
    getElement("#delete-draft").onclick = () => {
        const place = getPlace();
        if (!("draft" in place) || !confirm("Delete this draft from your browser?")) return;
        deleteDraft(place.draft);
        open(goTo(getStart()));
    };
}
