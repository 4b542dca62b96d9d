import type { Hook } from "./hook.ts";

const service = { within: "createLanguageService", given: [{ scope: "ServiceScope" }] } as const;

/** Each takes stock's answer, and hands it to `extendAnswer`. */
const requests: readonly Hook[] = [
    {
        why: "Adds suggestions to stock's list.",
        wrap: "getCompletionsAtPosition",
        with: "services/completions/list.extendList",
    },
    ...["getGlobalCompletions", "filterObjectMembersList", "filterJsxAttributes"].map((name): Hook => ({
        why: "The language server has no use for stock's own names, which are most of the cost of a list.",
        within: "getCompletionData",
        wrap: name,
        with: "services/completions/list.skipNamesIfAsked",
        given: ["sourceFile", "position"],
    })),
    {
        why: "Nor for the known keys of an object or a JSX element. A CSS object has 900.",
        within: "getCompletionData",
        swap: "getPropertiesForObjectExpression",
        times: 2,
        with: "services/completions/list.skipNamesIfAsked",
        given: ["sourceFile", "position"],
    },
    {
        why: "Stock has no details for them.",
        wrap: "getCompletionEntryDetails",
        with: "services/completions/details.extendDetails",
    },
    {
        why: "Lists suggestions after stock's hover text.",
        ...service,
        wrap: "getQuickInfoAtPosition",
        with: "services/hover/hover.extendHover",
    },
    {
        why: "The same for each parameter.",
        ...service,
        wrap: "getSignatureHelpItems",
        with: "services/signatureHelp/signatureHelp.extendSignatureHelp",
    },
    ...Object.entries({
        getDefinitionAtPosition: "extendDefinitions",
        getDefinitionAndBoundSpan: "extendBoundDefinitions",
    }).map(([wrap, name]): Hook => ({
        why: "A written value leads to its literal.",
        ...service,
        wrap,
        with: `services/definition/definition.${name}`,
    })),
    {
        why: "Hints are suggestion diagnostics, which `tsc` never asks for.",
        ...service,
        wrap: "getSuggestionDiagnostics",
        with: "services/hints/hints.extendHints",
    },
    {
        why: "An open values file must declare nothing.",
        within: "createLanguageService/getOrCreateSourceFileByPath",
        swap: "documentRegistry",
        times: 4,
        with: "services/valuesFile/openValuesFile.hideFromProgram",
        given: ["host", "fileName"],
    },
    {
        why: "It gets its warnings in place of errors.",
        ...service,
        wrap: "getSemanticDiagnostics",
        with: "services/valuesFile/openValuesFile.extendWarnings",
    },
    {
        why: "Reading a literal's docs must leave nothing behind in the parser.",
        within: "clearState",
        observe: true,
        with: "services/literalDocs.forgetDeprecation",
        given: [{ scope: "ParserState" }],
    },
    {
        why: "Their quick fix.",
        wrap: "errorCodeToFixes",
        with: "services/hints/typoFix.registerTypoFix",
    },
];

const references: readonly Hook[] = [
    ...Object.entries({
        findReferences: "extendReferences",
        getReferencesAtPosition: "extendReferenceEntries",
        getDocumentHighlights: "extendHighlights",
    }).map(([wrap, name]): Hook => ({
        why: "Stock finds no references of a value that its type has absorbed.",
        ...service,
        wrap,
        with: `services/references/references.${name}`,
    })),
    ...Object.entries({ getRenameInfo: "extendRenameInfo", findRenameLocations: "extendRenameLocations" }).map(
        ([wrap, name]): Hook => ({
            why: "Nor can it rename one.",
            ...service,
            wrap,
            with: `services/rename/rename.${name}`,
        }),
    ),
    {
        why: "The search for a value has covered the other projects itself.",
        wrap: "getPerProjectReferences",
        with: "services/references/projects.stopAtWholeAnswer",
    },
    {
        why: "No value of an `.env.example` is ever shown.",
        wrap: "referenceEntryToReferencesResponseItem",
        with: "services/references/references.hideEnvValues",
    },
];

const languageServer: Hook = {
    why: "The language server asks for the additions alone.",
    export: "openUnionsCompanion",
    with: "services/languageServer/entryPoints.entryPoints",
    beside: "createTypeChecker",
    times: 3,
};

/** These see how stock makes its answer. */
const captures: readonly Hook[] = [
    {
        why: "The position is inside quotes.",
        within: "getStringLiteralCompletionEntries",
        observe: true,
        with: "services/completions/capture.captureString",
        given: ["program", "node"],
    },
    {
        why: "Every type that upstream expects there comes through here.",
        wrap: "getStringLiteralTypes",
        with: "services/completions/capture.captureStringTypes",
    },
    {
        why: "Upstream's account of a position outside quotes.",
        wrap: "getCompletionData",
        with: "services/completions/capture.captureData",
    },
    ...["getContextualType", "getConstraintOfTypeArgumentProperty"].map((name): Hook => ({
        why: "The type that it expects there.",
        wrap: name,
        with: "services/completions/capture.captureExpectedType",
    })),
    {
        why: "The symbol that hover is about.",
        wrap: "getSymbolAtLocationForQuickInfo",
        with: "services/hover/capture.captureHoveredSymbol",
    },

    {
        why: "The call and the overloads that signature help is for.",
        wrap: "createSignatureHelpItems",
        with: "services/signatureHelp/capture.captureCandidates",
    },
];

export const serviceHooks: readonly Hook[] = [...requests, ...references, ...captures, languageServer];
