import type { Hook } from "./hook.ts";
import { checker, kept, serving, unmarking } from "./places.ts";

const lifetime: readonly Hook[] = [
    {
        why: "Each edit makes a new program.",
        within: "createLanguageService/synchronizeHostDataWorker",
        swap: "createProgram",
        times: 1,
        with: "compiler/checkers/registry.carryCheckersOver",
        given: ["host"],
    },
    {
        why: "The language server keeps the plain checker too.",
        within: "createProgram/getTypeChecker",
        swap: "createTypeChecker",
        times: 1,
        with: "compiler/checkers/registry.reusePlainChecker",
    },
    {
        why: "All that a checker caches for a node hangs on its links, which are made here.",
        ...kept,
        within: `${checker}/getNodeLinks`,
        swap: "NodeLinks",
        times: 1,
        with: "compiler/checkers/lifetime.recordNodeLinks",
        given: ["node"],
    },
    {
        why: "The same for a symbol.",
        ...kept,
        within: `${checker}/getSymbolLinks`,
        swap: "SymbolLinks",
        times: 1,
        with: "compiler/checkers/lifetime.recordSymbolLinks",
        given: ["symbol"],
    },
    {
        why: "Every way from one module to another leads through here.",
        ...kept,
        wrap: "resolveExternalModule",
        with: "compiler/checkers/lifetime.recordImport",
    },
    {
        why: "A merged symbol stands in for the declared ones, which may be from several files.",
        ...kept,
        wrap: "recordMergedSymbol",
        with: "compiler/checkers/lifetime.recordMerge",
    },
    {
        why: "This merge changes its target without recording it.",
        ...kept,
        wrap: "getCommonJsExportEquals",
        with: "compiler/checkers/lifetime.recordExportsMerge",
    },
    ...["getAccessibleSymbolChain", "getAlternativeContainingModules", "getSpecifierForModuleSymbol"].map(
        (name): Hook => ({
            why: "How a scope names a symbol is cached on the symbol, which may outlive that scope's imports.",
            within: `${checker}/${name}`,
            observe: true,
            with: "compiler/checkers/lifetime.recordNamedSymbol",
            given: ["checkerLifetime", "symbol"],
        }),
    ),
    {
        why: "And the types that were printed with those names are cached on the scope.",
        within: `${checker}/createNodeBuilder/withContext`,
        observe: true,
        with: "compiler/checkers/lifetime.recordNamingScope",
        given: ["checkerLifetime", "enclosingDeclaration"],
    },
    {
        why: "A function was too long for flow analysis.",
        within: `${checker}/reportFlowControlError`,
        observe: true,
        with: "compiler/checkers/lifetime.recordLimit",
        given: ["checkerLifetime"],
    },
    {
        why: "A type may have been too deep or too large.",
        within: `${checker}/error`,
        observe: true,
        with: "compiler/checkers/lifetime.recordLimitError",
        given: ["checkerLifetime", "sideChecker", "message"],
    },
];

const sharedState: readonly Hook[] = [
    {
        why: "The checker changes these labels for a moment, and may be interrupted then.",
        within: "createBinder/createReduceLabel",
        observe: true,
        with: "compiler/checkers/sharedState.recordFinallyLabel",
        given: ["file", "target"],
    },
    ...unmarking.flatMap((role): Hook[] => [
        ...["markPropertyAsReferenced", "markJsxAliasReferenced"].map((name): Hook => ({
            why: "A use is marked on the symbol itself, where stock's check for unused names reads it.",
            ...role,
            wrap: name,
            with: "compiler/checkers/sharedState.markNothing",
        })),
        {
            why: "The same for a name in scope.",
            ...role,
            swap: "createNameResolver",
            times: 2,
            with: "compiler/checkers/sharedState.resolveWithoutMarking",
        },
    ]),
    {
        why: "This writes to shared symbols, and is right only once it has ended.",
        ...serving,
        wrap: "markNodeAssignments",
        with: "compiler/checkers/sharedState.withoutBudget",
    },
];

export const lifetimeHooks: readonly Hook[] = [...lifetime, ...sharedState];
