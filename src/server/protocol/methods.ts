// What the server adds to LSP. The VS Code extension reads this too, so it imports nothing that runs.
import type { Position, TextDocumentIdentifier } from "vscode-languageserver";

export const methods = {
    /** A notification: a list that was answered as incomplete now has something to add. */
    lateList: "openUnions/lateList",
    /** A request with a document and a position, answered with `SignatureAdditions[]`. */
    signatureHelp: "openUnions/signatureHelp",
    /** A notification, with `StatusParams`. */
    status: "openUnions/status",
} as const;

export interface LateListParams {
    readonly textDocument: TextDocumentIdentifier;
    /** Where the word or the string's content starts. */
    readonly position: Position;
}

export interface SignatureAdditions {
    /** Each parameter's name, and the Markdown to add to it, which may be empty. */
    readonly parameters: readonly { readonly name: string; readonly text: string }[];
}

export interface StatusParams {
    readonly state: "loading" | "ready" | "failed";
}
