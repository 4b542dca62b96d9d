import type { Hook } from "../hook.ts";

const completions: readonly Hook[] = [
    {
        why: "Adds suggestions to stock's list.",
        wrap: "getCompletionsAtPosition",
        with: "services/completions/list.addSuggestionsToList",
    },
    {
        why: "Stock has no details for them.",
        wrap: "getCompletionEntryDetails",
        with: "services/completions/details.describeSuggestions",
    },
    {
        why: "Inside quotes, one checker can resolve the types for both stock's entries and ours.",
        wrap: "getStringLiteralCompletionEntries",
        with: "services/completions/stringValues.useOriginCheckerInStrings",
    },
    {
        why: "Every type that upstream expects inside quotes comes through here.",
        wrap: "getStringLiteralTypes",
        with: "services/completions/observation.watchStringTypes",
    },
    {
        why: "Upstream's account of a position outside quotes.",
        wrap: "getCompletionData",
        with: "services/completions/observation.watchData",
    },
    {
        why: "The type that it expects there.",
        wrap: "getContextualType",
        with: "services/completions/observation.watchExpectedType",
    },
];

const service = { within: "createLanguageService", given: [{ scope: "ServiceScope" }] } as const;

const editor: readonly Hook[] = [
    {
        why: "Lists suggestions after stock's hover text.",
        ...service,
        wrap: "getQuickInfoAtPosition",
        with: "services/help/hover.addSuggestionsToHover",
    },
    {
        why: "Finding the symbol again would cost as much again.",
        wrap: "getSymbolAtLocationForQuickInfo",
        with: "services/help/hover.watchHoveredSymbol",
    },
    {
        why: "The same for each parameter.",
        ...service,
        wrap: "getSignatureHelpItems",
        with: "services/help/signatureHelp.addSuggestionsToParameters",
    },
    {
        why: "The call and the overloads that the help is for.",
        wrap: "createSignatureHelpItems",
        with: "services/help/signatureHelp.watchCandidates",
    },
    {
        why: "Typo hints are suggestion diagnostics, which `tsc` never asks for.",
        ...service,
        wrap: "getSuggestionDiagnostics",
        with: "services/hints/typoHints.addTypoHints",
    },
    { why: "Their quick fix.", wrap: "errorCodeToFixes", with: "services/hints/typoHints.registerTypoFix" },
];

export const serviceHooks: readonly Hook[] = [...completions, ...editor];
