// Each job asks the fork's own language service, and takes the additions where tsserver would merge them.
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { isSameEntry } from "../../services/completions/merge.ts";
import type { Hint } from "../../services/pipeline/additions.ts";
import type { Entry, Input, JobKind, Output, Problem } from "../protocol/jobs.ts";
import { toMarkdown } from "./markdown.ts";
import type { Project } from "./project.ts";

export interface Target {
    readonly project: Project;
    readonly fileName: string;
}

const preferences: ts.UserPreferences = { includeCompletionsWithInsertText: true };

const jobs: { [Kind in JobKind]: (target: Target, input: Input<Kind>) => Output<Kind> } = {
    load({ project }) {
        project.service.getProgram();
        return null;
    },

    list({ project, fileName }, { offset, trigger }) {
        const options = { ...preferences, triggerCharacter: trigger as ts.CompletionsTriggerCharacter | undefined };
        const [stock, { list: additions }] = project.ask(service =>
            service.getCompletionsAtPosition(fileName, offset, options),
        );
        const byName = new Map(stock?.entries.map(entry => [entry.name, entry]));
        const isStocks = (entry: ts.CompletionEntry): boolean =>
            byName.has(entry.name) && isSameEntry(byName.get(entry.name)!, entry);
        // The fork's own list of tag names has one more.
        const isTagName = ({ name, kind }: ts.CompletionEntry): boolean =>
            /^@?suggest$/.test(name) && kind === ts.ScriptElementKind.keyword;
        return [
            ...(additions?.entries.filter(entry => !isStocks(entry)) ?? []),
            ...(stock?.entries.filter(isTagName) ?? []),
        ].map(entry => toEntry(entry, additions?.span));
    },

    details({ project, fileName }, { offset, name, source }) {
        const [stock, { details: ours }] = project.ask(service =>
            service.getCompletionEntryDetails(fileName, offset, name, {}, source, preferences, undefined),
        );
        const details = ours ?? stock;
        if (!details) return null;
        const changes =
            details.codeActions?.flatMap(action => action.changes).filter(change => change.fileName === fileName) ?? [];
        return {
            detail: ts.displayPartsToString(details.displayParts),
            markdown: toMarkdown(ts.displayPartsToString(details.documentation), details.tags),
            edits: changes.flatMap(change => change.textChanges),
        };
    },

    hover({ project, fileName }, { offset }) {
        const [, { hover: additions }] = project.ask(service => service.getQuickInfoAtPosition(fileName, offset));
        return additions ? { span: additions.span, markdown: toMarkdown(additions.text, additions.tags) } : null;
    },

    signatureHelp({ project, fileName }, { offset }) {
        const [stock, { signatureHelp: texts }] = project.ask(service =>
            service.getSignatureHelpItems(fileName, offset, {}),
        );
        if (!stock || !texts) return [];
        return stock.items.map(({ parameters }, item) => ({
            parameters: parameters.map(({ name }, index) => ({ name, text: texts[item][index] })),
        }));
    },

    problems(target, { withHints }) {
        const { project, fileName } = target;
        const errors = project.check(fileName).filter(isInTag).map(toError);
        const [, { hints = [] }] = project.ask(service => service.getSuggestionDiagnostics(fileName));
        return [
            ...errors,
            ...hints.filter(({ kind }) => withHints || kind === "deprecated").map(hint => toHint(target, hint)),
        ];
    },
};

export function runJob<Kind extends JobKind>(kind: Kind, target: Target, input: Input<Kind>): Output<Kind> {
    return jobs[kind](target, input);
}

function toEntry(entry: ts.CompletionEntry, stringSpan: ts.TextSpan | undefined): Entry {
    const { name, source, kind, sortText } = entry;
    return {
        name,
        source,
        sortText,
        isKey: kind !== ts.ScriptElementKind.string,
        isDeprecated: !!entry.kindModifiers?.includes(ts.ScriptElementKindModifier.deprecatedModifier),
        newText: entry.insertText ?? name,
        span: entry.replacementSpan ?? stringSpan,
    };
}

function isInTag({ file, start }: ts.Diagnostic): boolean {
    return !!file && !!ts.findAncestor(ts.getTokenAtPosition(file, start!), ts.isJSDocSuggestTag);
}

function toError({ start, length, code, messageText }: ts.Diagnostic): Problem {
    return {
        span: { start: start!, length: length! },
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        kind: "error",
    };
}

function toHint({ project, fileName }: Target, { start, length, kind, value }: Hint): Problem {
    const { code, message } = messages[kind];
    const problem = { span: { start, length }, code, message: message.replace("{0}", () => value) };
    if (kind === "deprecated") return { ...problem, kind };
    const [, { fix }] = project.ask(service =>
        service.getCodeFixesAtPosition(fileName, start, start + length, [code], {}, {}),
    );
    return { ...problem, kind: "typo", fix: fix && { title: fix.description, ...fix.changes[0].textChanges[0] } };
}
