// Each job asks the fork's own language service, and takes the additions where tsserver would merge them.
import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import { createRanking, getCssGroup, isCssList, toSortText } from "../../order/commonest.ts";
import { isSameEntry } from "../../services/completions/merge.ts";
import type { Hint } from "../../services/pipeline/additions.ts";
import type { Docs, Input, JobKind, ListInput, ListItem, Output, Problem } from "../protocol/jobs.ts";
import { isPartial } from "./complaints.ts";
import { ask, fork, type JobTable, toRequest } from "./fork.ts";
import { toDefinition } from "./locations.ts";
import { searchJobs } from "./searchJobs.ts";
import { mayExpectValueOrKey } from "./syntax.ts";
import type { Target } from "./workspace.ts";

function parse({ project, fileName }: Target): ts.SourceFile {
    return project.getLanguageService(false).getNonBoundSourceFile(fileName);
}

function getPreferences({ quotePreference }: ListInput): ts.UserPreferences {
    return { includeCompletionsWithInsertText: true, useLabelDetailsInCompletionEntries: true, quotePreference };
}

const jobs: JobTable = {
    ...searchJobs,
    load({ project }) {
        project.getLanguageService();
        return null;
    },

    list(target, input) {
        if (!mayExpectValueOrKey(parse(target), input.offset)) return [];
        const options = { ...getPreferences(input), triggerCharacter: input.trigger };
        const getList = (service: ts.LanguageService): ts.CompletionInfo | undefined =>
            service.getCompletionsAtPosition(target.fileName, input.offset, options);
        const first = ask(target, getList, { skipsStockNames: true });
        // Outside quotes, the editor's own list may have what we found: `80`, or a key such as `name` that is also a global.
        const { stock, list, tagList } = first.list?.entries.length && !first.list.span ? ask(target, getList) : first;
        const byName = new Map(stock?.entries.map(entry => [entry.name, entry]));
        const isNew = (entry: ts.CompletionEntry): boolean =>
            !!list?.isLaterWord || !byName.has(entry.name) || !isSameEntry(byName.get(entry.name)!, entry);
        // The fork's own list of tag names has one more.
        const isTagName = ({ name, kind }: ts.CompletionEntry): boolean =>
            /^@?suggest$/.test(name) && kind === ts.ScriptElementKind.keyword;
        // A value with a vendor's prefix must not stand above the property's own values in the editor's list.
        const names = [...byName.keys()];
        const getRank =
            list?.span && !list.isLaterWord && isCssList(names) ? createRanking(names, undefined) : undefined;
        const rank = (entry: ts.CompletionEntry): ts.CompletionEntry =>
            getRank && getCssGroup(entry.name) ? { ...entry, sortText: toSortText(getRank(entry.name)) } : entry;
        const entries = [
            ...((list ?? tagList)?.entries.filter(isNew).map(rank) ?? []),
            ...(list?.allCases ? [list.allCases] : []),
            ...(stock?.entries.filter(isTagName) ?? []),
        ];
        return entries.map(entry => {
            const details = input.withEdits && entry.hasAction ? jobs.details(target, { ...input, ...entry }) : null;
            return { ...toListItem(entry, list?.span), edits: details?.edits };
        });
    },

    details(target, input) {
        const { fileName } = target;
        const { offset, name, source } = input;
        const { stock, details = stock } = ask(target, service =>
            service.getCompletionEntryDetails(fileName, offset, name, {}, source, getPreferences(input), undefined),
        );
        if (!details) return null;
        const changes = details.codeActions?.flatMap(action => action.changes) ?? [];
        return {
            detail: ts.displayPartsToString(details.displayParts),
            docs: toDocs(ts.displayPartsToString(details.documentation), details.tags),
            edits: changes.filter(change => change.fileName === fileName).flatMap(change => change.textChanges),
        };
    },

    hover(target, { offset }) {
        const { stock, hover, aliases } = ask(target, service =>
            service.getQuickInfoAtPosition(target.fileName, offset),
        );
        // The editor's own hover says `string`, and we cannot change its text.
        const names = aliases?.aliases.map(
            ({ text, wideText }) => `${fork.toCodeSpan(text)} is shown as ${fork.toCodeSpan(wideText)}.`,
        );
        const text = [hover?.text, [...new Set(names)].join(" ")].filter(Boolean).join("\n\n");
        return hover || text ? { span: hover?.span ?? stock!.textSpan, docs: toDocs(text, hover?.tags) } : null;
    },

    signatureHelp(target, { offset }) {
        const { stock, signatureHelp } = ask(target, service =>
            service.getSignatureHelpItems(target.fileName, offset, {}),
        );
        if (!stock || !signatureHelp) return [];
        return stock.items.map(({ parameters }, item) => ({
            parameters: parameters.map(({ name }, index) => ({ name, text: signatureHelp[item][index] })),
        }));
    },

    definition(target, { offset }) {
        const { stock = [], definition } = ask(target, service =>
            service.getDefinitionAtPosition(target.fileName, offset),
        );
        const isStocks = stock.some(
            ({ fileName, textSpan }) =>
                fileName === definition?.fileName && textSpan.start === definition.textSpan.start,
        );
        return definition && !isStocks ? [toDefinition(target, definition)] : [];
    },

    addValue({ project, fileName }, { offset }) {
        const request = toRequest(project);
        return fork.getEditToAddValue(request, request.program.getSourceFile(fileName)!, offset) ?? null;
    },

    problems(target, { withHints, isWhole, withUnknownValues }) {
        const options = { skipsTypoHints: !withHints, seeksAllHints: isWhole, seeksUnknownValues: withUnknownValues };
        const { hints = [] } = ask(target, service => service.getSuggestionDiagnostics(target.fileName), options);
        return [...getErrorsInTags(target), ...hints.map(toProblem)];
    },
};

export function runJob<Kind extends JobKind>(kind: Kind, target: Target, input: Input<Kind>): Output<Kind> {
    return jobs[kind](target, input);
}

function toListItem(entry: ts.CompletionEntry, stringSpan: ts.TextSpan | undefined): ListItem {
    const { name, source, kind, sortText } = entry;
    return {
        name,
        source,
        sortText,
        label: entry.labelDetails?.detail,
        isKey: kind !== ts.ScriptElementKind.string && kind !== ts.ScriptElementKind.unknown,
        isDeprecated: !!entry.kindModifiers?.includes(ts.ScriptElementKindModifier.deprecatedModifier),
        newText: entry.insertText ?? name,
        span: entry.replacementSpan ?? stringSpan,
    };
}

export function toDocs(text: string, tags: readonly ts.JSDocTagInfo[] = []): Docs {
    return { text, tags: tags.map(tag => ({ name: tag.name, text: ts.displayPartsToString(tag.text) })) };
}

/** These errors hold whatever the rest of the program has. */
function isAboutSyntax(code: number): boolean {
    return [messages.unknownName, messages.nameNeeded, messages.noSubject, messages.malformed].some(
        message => message.code === code,
    );
}

function getErrorsInTags({ project, fileName }: Target): Problem[] {
    const program = project.getLanguageService().getProgram()!;
    const file = program.getSourceFile(fileName);
    if (!file?.text.includes("@suggest")) return [];
    const isInTag = ({ start }: ts.Diagnostic): boolean =>
        !!ts.findAncestor(ts.getTokenAtPosition(file, start!), ts.isJSDocSuggestTag);
    // Given no nodes to check, upstream checks none, and the fork checks the tags.
    const errors = program
        .getSemanticDiagnostics(file, undefined, [])
        .filter(isInTag)
        .filter(({ code }) => isAboutSyntax(code) || !isPartial(project));
    return errors.map(({ start, length, code, messageText }) => ({
        span: { start: start!, length: length! },
        code,
        message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        kind: "error",
    }));
}

function toProblem({ start, length, kind, value, fix }: Hint): Problem {
    const { code, message } = messages[kind];
    const span = { start, length };
    return {
        span,
        code,
        message: message.replace("{0}", () => value),
        kind: kind === "deprecated" ? kind : "typo",
        fix: fix && { ...fix, span },
    };
}
