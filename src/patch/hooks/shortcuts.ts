import type { Hook } from "./hook.ts";
import { checker, kept, serving } from "./places.ts";

export const budgetAndShortcuts: readonly Hook[] = [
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
        why: "Another checker may have measured a generic type's variances.",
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
        why: "Making all the properties of an intersection resolves their types.",
        ...kept,
        within: `${checker}/getReducedType`,
        swap: "getPropertiesOfUnionOrIntersectionType",
        times: 1,
        with: "compiler/checkers/optionalMembers.listPropertiesThatMayConflict",
    },
    {
        why: "So does the search for a property that has one value.",
        ...kept,
        within: `${checker}/removeSubtypes`,
        swap: "find",
        times: 1,
        with: "compiler/checkers/optionalMembers.findRequiredKey",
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
