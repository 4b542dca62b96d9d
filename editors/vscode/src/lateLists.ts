// Shows a list again when its suggestions come late, unless the user has closed it or moved on.
import * as vscode from "vscode";
import { followTyping, getWordRange, mayBeInQuotes, type WordRange } from "../../../src/server/protocol/wordRanges.ts";
import { isServed } from "./documents.ts";

type Outcome = "complete" | "late" | "cancelled";

/** The editor asks for a list up to this many milliseconds after a keystroke, even if Escape came between. */
const typingDelay = 1000;

export class LateLists {
    private awaited: { readonly document: vscode.TextDocument; readonly word: WordRange } | undefined;
    private escaped: { readonly text: string | undefined; readonly time: number } | undefined;
    private isStarting = true;

    constructor(context: vscode.ExtensionContext) {
        this.noteEarlierQuote();
        context.subscriptions.push(
            vscode.workspace.onDidChangeTextDocument(event => this.noteEdit(event)),
            vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
                if (this.awaited && (kind === vscode.TextEditorSelectionChangeKind.Mouse || !this.getCursor()))
                    this.close();
            }),
            vscode.window.onDidChangeActiveTextEditor(() => this.close()),
            vscode.window.onDidChangeWindowState(({ focused }) => focused || this.close()),
            // The editor does not say when its list is closed, so Escape comes here while one is awaited.
            vscode.commands.registerCommand("openUnions.closeList", () => {
                this.escaped = { text: vscode.window.activeTextEditor?.document.getText(), time: Date.now() };
                this.close();
                return vscode.commands.executeCommand("hideSuggestWidget");
            }),
        );
    }

    /** Call as the server is asked. Call the result when the request has ended. */
    watch(document: vscode.TextDocument, position: vscode.Position): (outcome: Outcome) => void {
        const awaited = { document, word: getWordRange(document.getText(), document.offsetAt(position)) };
        const isEscaped = this.escaped?.text === awaited.word.text && Date.now() - this.escaped.time < typingDelay;
        if (!isEscaped) this.setAwaited(awaited);
        return outcome => {
            // Typing on cancels a request, and the server's work on it goes on. With no edit, the user closed the list.
            const isTypedOn = outcome === "cancelled" && document.getText() !== awaited.word.text;
            if (outcome !== "late" && !isTypedOn && this.awaited === awaited) this.close();
        };
    }

    /** Where the cursor is, if it is still in the string or word whose list is awaited. */
    getCursor(): { document: vscode.TextDocument; position: vscode.Position } | undefined {
        const editor = vscode.window.activeTextEditor;
        if (!this.awaited || editor?.document !== this.awaited.document) return undefined;
        const { document, selection } = editor;
        const isInWord =
            followTyping(this.awaited.word, document.getText())?.offset === document.offsetAt(selection.active);
        return isInWord && selection.isEmpty ? { document, position: selection.active } : undefined;
    }

    async showAgain(): Promise<void> {
        if (!this.getCursor()) return;
        this.setAwaited(undefined);
        // The command does nothing while a list is open.
        await vscode.commands.executeCommand("hideSuggestWidget");
        await vscode.commands.executeCommand("editor.action.triggerSuggest");
    }

    /** Returns whether the server was starting until now. */
    setStarting(isStarting: boolean): boolean {
        const wasStarting = this.isStarting;
        this.isStarting = isStarting;
        this.setAwaited(this.awaited);
        return wasStarting;
    }

    /** No list will come now, so Escape is the editor's again. */
    stopWaiting(): void {
        this.isStarting = false;
        this.close();
    }

    close(): void {
        this.setAwaited(undefined);
    }

    /** In a window that has just opened, the first quote may be typed before the extension is loaded. */
    private noteEarlierQuote(): void {
        const editor = vscode.window.activeTextEditor;
        if (!editor?.document.isDirty || !isServed(editor.document)) return;
        const { document, selection } = editor;
        const word = getWordRange(document.getText(), document.offsetAt(selection.active));
        if (mayBeInQuotes(word) && /^["'`\r\n]?$/.test(word.text.charAt(word.offset)))
            this.setAwaited({ document, word });
    }

    private noteEdit({ document, contentChanges: [change] }: vscode.TextDocumentChangeEvent): void {
        if (!change || !isServed(document)) return;
        // A quote that is typed before the server runs gets no request.
        if (this.isStarting && /^(["'`])\1?$/.test(change.text)) {
            const word = getWordRange(document.getText(), change.rangeOffset + 1);
            if (mayBeInQuotes(word)) return this.setAwaited({ document, word });
        }
        // More than one character is an entry that was accepted, or a paste.
        if (change.text.length > 1 && this.awaited?.word.text !== document.getText()) this.close();
    }

    private setAwaited(awaited: LateLists["awaited"]): void {
        this.awaited = awaited;
        // While the server starts, Escape may come before the editor has heard that a list is awaited.
        // Only a served file makes the server load a project and say that it is ready, so no other may count.
        const document = vscode.window.activeTextEditor?.document;
        const mayBeAwaited = this.isStarting && !!document && isServed(document);
        void vscode.commands.executeCommand("setContext", "openUnions.isListAwaited", !!awaited || mayBeAwaited);
    }
}
