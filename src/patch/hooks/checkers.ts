import type { Hook } from "./hook.ts";
import { checker } from "./places.ts";
import { budgetAndShortcuts } from "./shortcuts.ts";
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

export const checkerHooks: readonly Hook[] = [...state, ...valuesHooks, ...api, ...budgetAndShortcuts];
