import * as vscode from "vscode";
import { selector } from "./documents.ts";

const details = {
    "loading": "Reading the project",
    "ready": "Suggestions are on",
    "standing down": "The editor's own TypeScript is the fork",
    "failed": "Run Open Unions: Restart Server",
    "off": "See the setting openUnions.enable",
};

export type State = keyof typeof details;

/** Returns the function that sets the language status item. */
export function createStatus(context: vscode.ExtensionContext, log: vscode.OutputChannel): (state: State) => void {
    const item = vscode.languages.createLanguageStatusItem("openUnions.status", selector);
    item.name = "Open Unions";
    item.command = { title: "Show Log", command: "openUnions.showLog" };
    context.subscriptions.push(
        item,
        vscode.commands.registerCommand(item.command.command, () => log.show(true)),
    );
    return state => {
        item.text = `Open Unions: ${state}`;
        item.detail = details[state];
        item.busy = state === "loading";
        item.severity =
            state === "failed" ? vscode.LanguageStatusSeverity.Error : vscode.LanguageStatusSeverity.Information;
    };
}
