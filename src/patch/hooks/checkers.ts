import type { Hook } from "./hook.ts";
import { checker, kept, serving } from "./places.ts";
import { valuesHooks } from "./values.ts";

const state: readonly Hook[] = [
    {
        why: "A side checker's state, and its way to upstream's functions.",
        within: checker,
        declare: "sideChecker",
        with: "compiler/origins/sideChecker.createSide",
        given: ["checkerRole", { scope: "CheckerScope" }],
    },
    {
        why: "The same, in an origin checker alone.",
        within: checker,
        declare: "originChecker",
        with: "compiler/origins/sideChecker.ifOriginChecker",
        given: ["sideChecker"],
    },
    {
        why: "The same, in the closed twin alone.",
        within: checker,
        declare: "closedTwin",
        with: "compiler/origins/sideChecker.ifTwin",
        given: ["sideChecker"],
    },
    {
        why: "The overloads that its calls took.",
        within: checker,
        declare: "callOverloads",
        with: "compiler/checkers/overloads.createOverloads",
        given: ["checkerRole", { scope: "OverloadScope" }],
    },
    {
        why: "The budget and the shortcuts of the request that it is serving.",
        within: checker,
        declare: "requestState",
        with: "compiler/checkers/requestState.createRequestState",
        given: ["sideChecker", "callOverloads"],
    },
    {
        why: "A side checker's way to the values of tags and entries.",
        within: checker,
        declare: "attachmentLookup",
        with: "compiler/checkers/registry.createLookupOfRole",
        given: ["checkerRole", "sideChecker", { scope: "TagCheckerScope" }],
    },
    {
        why: "What a checker records so that it can outlive an edit.",
        within: checker,
        declare: "checkerLifetime",
        with: "compiler/checkers/registry.createLifetimeIfKept",
        given: ["host", "checkerRole", { scope: "LifetimeScope" }],
    },
    {
        why: "Requests find all that state from the checker.",
        within: checker,
        wrap: "initializeTypeChecker",
        with: "compiler/checkers/registry.register",
        given: [
            "sideChecker",
            "requestState",
            "callOverloads",
            "attachmentLookup",
            "checkerLifetime",
            { scope: "PlainScope" },
        ],
    },
];

const api: readonly Hook[] = [
    {
        why: "Every checker has `getOriginLiterals`.",
        within: checker,
        wrap: "initializeTypeChecker",
        with: "compiler/checkers/api.addCheckerApi",
        given: ["sideChecker", { scope: "CheckerObject" }],
    },
    ...["getOriginChecker", "openUnionsVersion"].map((name): Hook => ({
        why: "Public API.",
        export: name,
        with: `compiler/checkers/api.${name}`,
        beside: "createTypeChecker",
        times: 3,
    })),
];

const budgetAndShortcuts: readonly Hook[] = [
    ...["createType", "createSymbol", "checkExpression", "couldContainTypeVariables", "getNormalizedType"].map(
        (name): Hook => ({
            why: "Whatever is slow in a checker calls one of these over and over. Each call is a step of the budget.",
            ...serving,
            wrap: name,
            with: "compiler/checkers/budget.countSteps",
        }),
    ),
    {
        why: "A union costs as much as it has members.",
        ...serving,
        wrap: "getUnionTypeFromSortedList",
        with: "compiler/checkers/budget.countMembers",
    },
    {
        why: "Another checker may have chosen the overload already.",
        ...serving,
        wrap: "resolveCall",
        with: "compiler/checkers/shortcuts.takeKnownOverload",
    },
    {
        why: "The plain checker may have measured a generic type's variances already.",
        ...serving,
        wrap: "getVariancesWorker",
        with: "compiler/checkers/shortcuts.takeKnownVariances",
    },
    {
        why: "Where the overload is known, no other is tried.",
        ...serving,
        wrap: "hasCorrectArity",
        with: "compiler/checkers/shortcuts.passOverOtherOverloads",
    },
    {
        why: "And the arguments are known to fit that one.",
        ...serving,
        wrap: "getSignatureApplicabilityError",
        with: "compiler/checkers/shortcuts.skipArgumentChecks",
    },
    {
        why: "Only an error depends on whether the arguments fit the only signature.",
        ...kept,
        within: `${checker}/resolveCall/chooseOverload`,
        swap: "getSignatureApplicabilityError",
        times: 3,
        with: "compiler/checkers/shortcuts.skipOnlySignature",
        given: ["candidates"],
    },
    {
        why: "Only an error depends on whether an intrinsic element's attributes fit.",
        ...kept,
        within: `${checker}/resolveJsxOpeningLikeElement`,
        swap: "checkTypeAssignableToAndOptionallyElaborate",
        times: 1,
        with: "compiler/checkers/shortcuts.skipAttributesCheck",
    },
    {
        why: "What is computed from a signature is cached only if the signature stays the same object.",
        ...kept,
        wrap: "createSignatureForJSXIntrinsic",
        with: "compiler/checkers/shortcuts.reuseIntrinsicSignature",
    },
    {
        why: "This fast path pays only in a checker that checks whole files.",
        ...kept,
        wrap: "getKeyPropertyName",
        with: "compiler/checkers/shortcuts.skipDiscriminantIndex",
    },
    ...[serving, kept].map((role): Hook => ({
        why: "A call often fails while it is being typed, and many a sound call fails in the twin.",
        ...role,
        within: `${checker}/resolveCall`,
        swap: "isInferencePartiallyBlocked",
        times: 1,
        with: "compiler/checkers/shortcuts.muteCallErrors",
    })),
];

export const checkerHooks: readonly Hook[] = [...state, ...valuesHooks, ...api, ...budgetAndShortcuts];
