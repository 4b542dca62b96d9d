// The parts of Monaco that the page uses. Its own TypeScript service is left out.
import "monaco-editor/editor/contrib/suggest/browser/suggestController.js";
import "monaco-editor/features/register.all.js";
import { conf, language } from "monaco-editor/languages/definitions/typescript/typescript.js";
import { editor, KeyCode, languages } from "monaco-editor/editor.js";

export * from "monaco-editor/editor.js";

function registerTypeScript(): void {
    languages.register({ id: "typescript" });
    languages.setMonarchTokensProvider("typescript", language);
    // Monaco types over a closing text of one character only, so typing a whole doc comment would leave a second end.
    const autoClosingPairs = conf.autoClosingPairs!.filter(({ close }) => close.length === 1);
    languages.setLanguageConfiguration("typescript", { ...conf, autoClosingPairs });
}

export function createEditor(container: HTMLElement): editor.IStandaloneCodeEditor {
    Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new Worker("editor.js") } });
    registerTypeScript();
    const created = editor.create(container, {
        language: "typescript",
        ariaLabel: "TypeScript code",
        automaticLayout: true,
        colorDecorators: false,
        fixedOverflowWidgets: true,
        fontSize: 14,
        lineNumbersMinChars: 3,
        links: false,
        minimap: { enabled: false },
        padding: { top: 12 },
        quickSuggestions: { other: "on", strings: "on" },
        scrollBeyondLastLine: false,
        stickyScroll: { enabled: false },
        tabFocusMode: true,
        wordBasedSuggestions: "off",
        wordWrap: "on",
    });
    // The list is open on arrival, and Tab must still leave the editor.
    created.onKeyDown(({ keyCode }) => keyCode === KeyCode.Tab && created.trigger(undefined, "hideSuggestWidget", {}));
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const followScheme = (): void => editor.setTheme(dark.matches ? "vs-dark" : "vs");
    dark.addEventListener("change", followScheme);
    followScheme();
    return created;
}
