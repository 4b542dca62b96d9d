import type { Hook } from "./hook.ts";
import { checker, flow } from "./places.ts";

const plain = { within: checker, when: ["ledger"] } as const;

/** These only watch the plain checker. */
export const ledgerHooks: readonly Hook[] = [
    ...["removeRedundantLiteralTypes", "removeStringLiteralsMatchedByTemplateLiterals"].map((name): Hook => ({
        why: "Literals are dropped here.",
        ...plain,
        within: `${checker}/${name}`,
        swap: "orderedRemoveItemAt",
        times: 1,
        with: "compiler/checkers/facts.noteAbsorbed",
    })),
    {
        why: "Each new union is made here, those with the workaround too.",
        ...plain,
        within: `${checker}/getUnionTypeFromSortedList`,
        swap: "createType",
        times: 1,
        with: "compiler/checkers/facts.noteWorkaround",
        given: ["types"],
    },
    {
        why: "The type in which a property's expected type is looked up, before a discriminant narrows it.",
        ...plain,
        within: `${checker}/getApparentTypeOfContextualType`,
        swap: "instantiateContextualType",
        times: 1,
        with: "compiler/checkers/facts.noteHolder",
    },
    {
        why: "The overload that a call takes.",
        within: `${checker}/getSignatureApplicabilityError`,
        observe: true,
        with: "compiler/checkers/facts.noteAttempt",
        given: ["ledger", "node", "signature", "reportErrors"],
    },
    {
        why: "It takes none.",
        within: `${checker}/getCandidateForOverloadFailure`,
        observe: true,
        with: "compiler/checkers/facts.noteFailure",
        given: ["ledger", "node"],
    },
    {
        why: "The signatures in which an argument's expected type is looked up.",
        within: `${checker}/resolveCall`,
        observe: true,
        with: "compiler/checkers/facts.noteCall",
        given: ["ledger", "node", "signatures"],
    },
    {
        why: "A type guard can give suggestions to what is declared with none.",
        within: `${flow}/getNarrowedType`,
        observe: true,
        with: "compiler/checkers/facts.noteGuard",
        given: ["ledger", "reference", "candidate"],
    },
    {
        why: "Of two object types that differ only in their suggestions, upstream keeps one.",
        within: `${checker}/isPropertySymbolTypeRelated`,
        observe: true,
        with: "compiler/checkers/facts.noteRelatedProperties",
        given: ["ledger", "relation", "sourceProp", "targetProp"],
    },
    {
        why: "The same for two function types.",
        within: `${checker}/signatureRelatedTo`,
        observe: true,
        with: "compiler/checkers/facts.noteRelatedSignatures",
        given: ["ledger", "relation", "source", "target"],
    },
    {
        why: "The same for the signatures of a union or an intersection.",
        within: `${checker}/compareSignaturesIdentical`,
        observe: true,
        with: "compiler/checkers/facts.noteMatchedSignatures",
        given: ["ledger", "source", "target"],
    },
];
