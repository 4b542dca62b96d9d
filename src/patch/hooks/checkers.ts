import type { Hook } from "./hook.ts";
import { checker, side } from "./places.ts";

/** The state of each role, the budget, and the public API. */
export const checkerHooks: readonly Hook[] = [
    {
        why: "A side checker's state, and its way to upstream's functions.",
        within: checker,
        declare: "sideChecker",
        with: "compiler/origins/sideChecker.createSide",
        given: ["checkerRole", { scope: "CheckerScope" }],
    },
    {
        why: "The same, in the origin checker alone.",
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
        why: "A side checker's knowledge of tags.",
        within: checker,
        declare: "sideTags",
        with: "compiler/suggest/sideTags.createSideTags",
        given: ["host", "sideChecker", { scope: "TagCheckerScope" }],
    },
    {
        why: "The plain checker's notes for the gate.",
        within: checker,
        declare: "ledger",
        with: "compiler/checkers/facts.createLedger",
        given: ["host", "checkerRole", { scope: "LedgerScope" }],
    },
    {
        why: "Every checker has `getOriginLiterals`.",
        within: checker,
        wrap: "initializeTypeChecker",
        with: "compiler/checkers/registry.addCheckerApi",
        given: ["sideChecker", "ledger", "sideTags", { scope: "CheckerObject" }],
    },
    ...["getOriginChecker", "openUnionsVersion"].map((name): Hook => ({
        why: "Public API.",
        export: name,
        with: `compiler/checkers/registry.${name}`,
        beside: "createTypeChecker",
        times: 3,
    })),
    ...["createType", "createSymbol", "checkExpression", "couldContainTypeVariables", "getNormalizedType"].map(
        (name): Hook => ({
            why: "Whatever is slow in a checker calls one of these over and over. Each call is a step of the budget.",
            ...side,
            wrap: name,
            with: "compiler/checkers/budget.countSteps",
        }),
    ),
    {
        why: "The plain checker may have chosen the overload already.",
        ...side,
        wrap: "resolveCall",
        with: "compiler/checkers/shortcuts.takeKnownOverload",
    },
    {
        why: "Then no other is tried.",
        ...side,
        wrap: "hasCorrectArity",
        with: "compiler/checkers/shortcuts.passOverOtherOverloads",
    },
    {
        why: "And that one is known to fit.",
        ...side,
        wrap: "getSignatureApplicabilityError",
        with: "compiler/checkers/shortcuts.skipArgumentChecks",
    },
    {
        why: "A declaration may settle an expected type with no call resolved.",
        ...side,
        wrap: "getContextualType",
        with: "compiler/checkers/shortcuts.startAtAnchor",
    },
];
