// The hooks that keep an open union's alias in what the editor shows and writes.
import type { Hook } from "./hook.ts";
import { checker } from "./places.ts";

const origin = { within: checker, when: ["originChecker"] } as const;

function askAgain(requests: Record<string, string>, module: string): Hook[] {
    return Object.entries(requests).map(([wrap, name]) => ({
        why: "Stock's answer has `string` where the closed union has its alias.",
        within: "createLanguageService",
        wrap,
        with: `services/aliases/${module}.${name}`,
        given: [{ scope: "ServiceScope" }],
    }));
}

/** These come before the hooks that mend the tags in an edit, so that those see the final text. */
export const aliasEditHooks: readonly Hook[] = askAgain(
    {
        getCodeFixesAtPosition: "nameInFixes",
        getCombinedCodeFix: "nameInCombinedFix",
        getEditsForRefactor: "nameInRefactoring",
    },
    "writtenTypes",
);

export const aliasHooks: readonly Hook[] = [
    {
        why: "Upstream gives no alias to `string`.",
        ...origin,
        wrap: "getDeclaredTypeOfTypeAlias",
        with: "compiler/aliases/namedTypes.nameDeclaredType",
    },
    {
        why: "Until the plain checker has met such an alias, no answer is worth making again.",
        within: `${checker}/getDeclaredTypeOfTypeAlias`,
        swap: "getTypeFromTypeNode",
        times: 1,
        with: "compiler/aliases/namedTypes.noteAlias",
        given: ["symbol"],
    },
    {
        why: "Every type that is printed comes through here.",
        ...origin,
        within: `${checker}/createNodeBuilder`,
        wrap: "typeToTypeNodeHelper",
        with: "compiler/aliases/printing.printAlias",
        given: [{ scope: "NodeBuilderScope" }],
    },
    {
        why: "A type that was printed without its aliases must not be reused.",
        ...origin,
        within: `${checker}/createNodeBuilder/visitAndTransformType`,
        swap: "getNodeLinks",
        times: 1,
        with: "compiler/aliases/printing.useOwnLinks",
    },
    {
        why: "The rest of the text must stay as stock has it.",
        ...origin,
        wrap: "formatUnionTypes",
        with: "compiler/aliases/printing.printInStockOrder",
    },
    ...askAgain(
        {
            getQuickInfoAtPosition: "nameInHover",
            getSignatureHelpItems: "nameInSignatureHelp",
            provideInlayHints: "nameInInlayHints",
            getCompletionEntryDetails: "nameInDetails",
        },
        "shownTypes",
    ),
    ...askAgain({ getCompletionsAtPosition: "nameInSnippets" }, "writtenTypes"),
    {
        why: "An alias that is written may need an import.",
        wrap: "createImportAdderWorker",
        with: "services/aliases/askAgain.importWithPlainChecker",
    },
    ...Object.entries({
        tryGetValueFromType: "suggestMissingValue",
        getDefaultValueFromType: "suggestInitializer",
    }).map(([wrap, name]): Hook => ({
        why: "A fix makes up a value here.",
        wrap,
        with: `services/aliases/inventedValues.${name}`,
    })),
];
