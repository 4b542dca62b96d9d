// Joins the editor, the panel, the buttons and the address.
import type { Ask } from "./compiler.ts";
import { provideCompletions } from "./completions.ts";
import { examples } from "./examples.ts";
import { provideHelp } from "./help.ts";
import { type Code, fromFragment, LinkError, toFragment } from "./link.ts";
import { createEditor, editor as monacoEditor } from "./monaco.ts";
import { copy, getElement, showMessage, showProblem } from "./notices.ts";
import { showComparison } from "./panel.ts";
import { provideFixes, showProblems } from "./problems.ts";

type Editor = monacoEditor.IStandaloneCodeEditor;

/** Milliseconds after the last key. */
const pause = 200;

export async function openPlayground(ask: Ask): Promise<void> {
    const editor = createEditor(getElement("#editor"));
    provideCompletions(ask);
    provideHelp(ask);
    provideFixes(ask);

    const [[firstName, firstExample]] = examples;
    const picker = getElement<HTMLSelectElement>("#examples");
    picker.append(new Option("Your code", ""), ...[...examples.keys()].map(name => new Option(name)));
    picker.options[0].disabled = true;
    const linked = await readLink();
    editor.setValue((linked ?? firstExample).text);
    editor.getModel()!.setEOL(monacoEditor.EndOfLineSequence.LF);
    picker.value = linked ? "" : firstName;
    placeCursor(editor, linked ?? firstExample);

    followEditor(ask, editor, picker);
    picker.onchange = () => replaceCode(editor, examples.get(picker.value)!);
    onhashchange = () => run(readLink().then(code => code && replaceCode(editor, code)));
    getElement("#copy-link").onclick = () => run(copyLink(editor));
    getElement("#copy-case").onclick = () => run(copyCase(ask, editor));

    await refresh(ask, editor);
    for (const control of document.querySelectorAll("header > button, header select"))
        control.removeAttribute("disabled");
    editor.focus();
    editor.trigger(undefined, "editor.action.triggerSuggest", {});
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

/** As an edit, so that Undo brings the user's code back. */
function replaceCode(editor: Editor, code: Code): void {
    editor.pushUndoStop();
    editor.executeEdits(undefined, [{ range: editor.getModel()!.getFullModelRange(), text: code.text }]);
    editor.pushUndoStop();
    placeCursor(editor, code);
}

function followEditor(ask: Ask, editor: Editor, picker: HTMLSelectElement): void {
    let timer: number | undefined;
    let isEdited = false;
    const update = async (): Promise<void> => {
        // So that loading the page again loses nothing. A broken link stays until there is other code to keep.
        await Promise.all([refresh(ask, editor), isEdited && writeAddress(editor)]);
    };
    const updateSoon = (): void => {
        clearTimeout(timer);
        timer = setTimeout(() => run(update()), pause);
    };
    editor.onDidChangeCursorPosition(updateSoon);
    editor.onDidChangeModelContent(() => {
        isEdited = true;
        picker.value = [...examples].find(([, { text }]) => text === editor.getValue())?.[0] ?? "";
        showMessage("");
        updateSoon();
    });
}

async function refresh(ask: Ask, editor: Editor): Promise<void> {
    const { text, cursor } = getCode(editor);
    showComparison(await ask(text, "compare", cursor));
    await showProblems(ask, editor.getModel()!);
}

async function readLink(): Promise<Code | undefined> {
    try {
        return location.hash ? await fromFragment(location.hash) : undefined;
    } catch (error) {
        showProblem(`${(error as LinkError).message} It was not opened.`);
        return undefined;
    }
}

async function writeAddress(editor: Editor): Promise<void> {
    history.replaceState(null, "", await toFragment(getCode(editor)));
}

async function copyLink(editor: Editor): Promise<void> {
    await writeAddress(editor);
    await copy(location.href, "The link is copied.");
}

async function copyCase(ask: Ask, editor: Editor): Promise<void> {
    const { text, cursor } = getCode(editor);
    const advice = "Save it as tests/cases/fourslash/NAME.ts, and run: npx hereby runtests --tests=NAME";
    await copy(await ask(text, "testCase", cursor), `The case is copied. ${advice}`);
}
