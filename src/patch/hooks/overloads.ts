import type { Hook } from "./hook.ts";
import { checker } from "./places.ts";

/** These observe which overload a call takes. */
export const overloadHooks: readonly Hook[] = [
    {
        why: "A list resolves the calls around its position in a mode of their own.",
        within: `${checker}/runWithInferenceBlockedFromSourceNode`,
        observe: true,
        with: "compiler/checkers/overloads.noteBlockedNode",
        given: ["callOverloads", "node"],
    },
    {
        why: "A call's resolution starts.",
        within: `${checker}/resolveCall`,
        observe: true,
        with: "compiler/checkers/overloads.noteCall",
        given: ["callOverloads", "node"],
    },
    {
        why: "The last overload that it tries is the one that it takes.",
        within: `${checker}/getSignatureApplicabilityError`,
        observe: true,
        with: "compiler/checkers/overloads.noteAttempt",
        given: ["callOverloads", "node", "signature", "relation", "reportErrors"],
    },
    {
        why: "Unless none fits.",
        within: `${checker}/getCandidateForOverloadFailure`,
        observe: true,
        with: "compiler/checkers/overloads.noteFailure",
        given: ["callOverloads", "node"],
    },
];
