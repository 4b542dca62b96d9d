// The parts of Monaco that the page uses. Its own TypeScript service is left out.
import "monaco-editor/editor/contrib/suggest/browser/suggestController.js";
import "monaco-editor/features/register.all.js";
import "monaco-editor/languages/definitions/typescript/register.js";
import { editor } from "monaco-editor/editor.js";

export * from "monaco-editor/editor.js";

export function createEditor(container: HTMLElement): editor.IStandaloneCodeEditor {
    Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new Worker("editor.js") } });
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
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const followScheme = (): void => editor.setTheme(dark.matches ? "vs-dark" : "vs");
    dark.addEventListener("change", followScheme);
    followScheme();
    return created;
}
