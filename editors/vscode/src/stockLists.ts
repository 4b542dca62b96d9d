// We can add entries to a list, but not move another provider's. So the editor's own TypeScript orders its lists of CSS
// values itself: tsserver through our plugin, and TypeScript 7 through its extension's middleware.
import * as vscode from "vscode";
import {
    type CompletionItem,
    CompletionItemKind,
    type CompletionList,
    type CompletionParams,
} from "vscode-languageclient/node";
import { rankCssList } from "../../../src/order/commonest.ts";
import { getPropertyNameInLine } from "../../../src/order/propertyName.ts";
import { nativeExtensions } from "./forkProbe.ts";

type List = CompletionItem[] | CompletionList | null;

interface NativeApi {
    registerLspMiddleware?(
        method: "textDocument/completion",
        transform: (list: List, request: { params: CompletionParams }) => List,
    ): vscode.Disposable;
}

interface ClassicApi {
    getAPI?(version: 0): { configurePlugin(name: string, configuration: object): void } | undefined;
}

function isEnabled(): boolean {
    return !!vscode.workspace.getConfiguration("openUnions").get("enable");
}

export function orderStockLists({ subscriptions }: vscode.ExtensionContext): void {
    const configurePlugin = async (): Promise<void> => {
        const api = await getApi<ClassicApi>("vscode.typescript-language-features");
        api?.getAPI?.(0)?.configurePlugin("open-unions-order", { enable: isEnabled() });
    };
    void configurePlugin();
    subscriptions.push(
        vscode.workspace.onDidChangeConfiguration(event => {
            if (event.affectsConfiguration("openUnions.enable")) void configurePlugin();
        }),
    );
    for (const id of nativeExtensions) {
        void getApi<NativeApi>(id).then(api => {
            const registration = api?.registerLspMiddleware?.("textDocument/completion", rankNativeList);
            if (registration) subscriptions.push(registration);
        });
    }
}

/** Nothing if the extension is missing, or fails to start. */
async function getApi<Api>(id: string): Promise<Api | undefined> {
    try {
        return await vscode.extensions.getExtension<Api | undefined>(id)?.activate();
    } catch {
        return undefined;
    }
}

function rankNativeList(list: List, { params: { textDocument, position } }: { params: CompletionParams }): List {
    if (!list || Array.isArray(list) || !isEnabled()) return list;
    if (!list.items.every(({ kind }) => kind === CompletionItemKind.Constant)) return list;
    const uri = vscode.Uri.parse(textDocument.uri).toString();
    const document = vscode.workspace.textDocuments.find(each => each.uri.toString() === uri);
    const before = document?.lineAt(position.line).text.slice(0, position.character).slice(-200);
    return { ...list, items: rankCssList(list.items, ({ label }) => label, before && getPropertyNameInLine(before)) };
}
