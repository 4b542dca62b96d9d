// The first provider of signature help wins, so ours asks the others and adds to their answer.
import * as vscode from "vscode";
import type { SignatureAdditions } from "../../../src/server/protocol/methods.ts";
import type { LanguageServer } from "./languageServer.ts";
import { selector } from "./documents.ts";

type Help = vscode.SignatureHelp | undefined;

export function addToSignatureHelp(languageServer: LanguageServer): vscode.Disposable {
    let isAskingOthers = false;
    /** A missing trigger would reach TypeScript 7 as `null`, which it refuses. */
    const askOthers = async (uri: vscode.Uri, position: vscode.Position, trigger?: string): Promise<Help> => {
        isAskingOthers = true;
        try {
            return await vscode.commands.executeCommand(
                "vscode.executeSignatureHelpProvider",
                uri,
                position,
                trigger ?? "",
            );
        } finally {
            isAskingOthers = false;
        }
    };
    const provider: vscode.SignatureHelpProvider = {
        async provideSignatureHelp(document, position, token, { triggerCharacter, activeSignatureHelp }) {
            const additions = isAskingOthers ? [] : await languageServer.getSignatureAdditions(document, position);
            if (!additions.length || token.isCancellationRequested) return undefined;
            const help = await askOthers(document.uri, position, triggerCharacter);
            return help && keepChosenOverload(merge(help, additions), activeSignatureHelp);
        },
    };

    const triggers = { triggerCharacters: ["(", ","], retriggerCharacters: [")"] };
    let registration: vscode.Disposable | undefined;
    /**
     * The newest provider is first, and TypeScript 7 registers its own whenever its server starts.
     * Registering closes the help that is showing, so this is for moments when none is.
     */
    const goFirst = (): void => {
        registration?.dispose();
        registration = vscode.languages.registerSignatureHelpProvider(selector, provider, triggers);
    };
    goFirst();
    return vscode.Disposable.from(
        { dispose: () => void registration?.dispose() },
        vscode.window.onDidChangeActiveTextEditor(goFirst),
        vscode.window.onDidChangeTextEditorSelection(({ kind }) => {
            if (kind === vscode.TextEditorSelectionChangeKind.Mouse) goFirst();
        }),
        languageServer.onReady(async () => {
            const editor = vscode.window.activeTextEditor;
            if (!editor) return;
            const cursor = editor.selection.active;
            const help = await askOthers(editor.document.uri, cursor);
            const hasMoved = !vscode.window.activeTextEditor?.selection.active.isEqual(cursor);
            if (!help?.signatures.length && !hasMoved) goFirst();
        }),
    );
}

function merge(help: vscode.SignatureHelp, additions: readonly SignatureAdditions[]): vscode.SignatureHelp {
    if (help.signatures.length !== additions.length) return help;
    for (const [row, signature] of help.signatures.entries()) {
        for (const [index, parameter] of signature.parameters.entries()) {
            const { name = "", text = "" } = additions[row].parameters[index] ?? {};
            const label =
                typeof parameter.label === "string" ? parameter.label : signature.label.slice(...parameter.label);
            if (text && label.includes(name)) parameter.documentation = append(parameter.documentation, text);
        }
    }
    return help;
}

/** The result is never trusted, whatever the other provider's was: our text comes from the user's types. */
function append(documentation: string | vscode.MarkdownString | undefined, text: string): vscode.MarkdownString {
    const result = new vscode.MarkdownString();
    if (typeof documentation === "string") result.appendText(documentation);
    else result.appendMarkdown(documentation?.value ?? "");
    return result.appendMarkdown(`\n\n${text}`);
}

/** TypeScript's provider does this from a context that a command cannot pass on. */
function keepChosenOverload(help: vscode.SignatureHelp, shown: Help): vscode.SignatureHelp {
    const index = help.signatures.findIndex(({ label }) => label === shown?.signatures[shown.activeSignature]?.label);
    return index < 0 ? help : Object.assign(help, { activeSignature: index });
}
