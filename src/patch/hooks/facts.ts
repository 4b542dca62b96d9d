import type { Hook } from "./hook.ts";
import { checker, flow } from "./places.ts";

const resolvers = {
    getTypeOfVariableOrParameterOrPropertyWorker: "symbol",
    getTypeOfAccessors: "symbol",
    getWriteTypeOfAccessors: "symbol",
    getIndexInfosOfIndexSymbol: "indexSymbol",
};

/** These observe the plain checker for the plan. */
const facts: readonly Hook[] = [
    ...["removeRedundantLiteralTypes", "removeStringLiteralsMatchedByTemplateLiterals"].map((name): Hook => ({
        why: "Literals are dropped here.",
        when: ["checkerFacts"],
        within: `${checker}/${name}`,
        swap: "orderedRemoveItemAt",
        times: 1,
        with: "compiler/checkers/facts.noteAbsorbed",
    })),
    {
        why: "Each new union is made here, those with the workaround too.",
        when: ["checkerFacts"],
        within: `${checker}/getUnionTypeFromSortedList`,
        swap: "createType",
        times: 1,
        with: "compiler/checkers/facts.noteWorkaround",
        given: ["types"],
    },
    {
        why: "`any` and `unknown` swallow a written union before it is reduced.",
        when: ["checkerFacts"],
        within: `${checker}/getTypeFromUnionTypeNode`,
        swap: "getUnionType",
        times: 1,
        with: "compiler/checkers/facts.noteAnyKeyword",
        given: ["node"],
    },
    {
        why: "Each conditional type that is written is first resolved here.",
        when: ["checkerFacts"],
        within: `${checker}/getTypeFromConditionalTypeNode`,
        swap: "getConditionalType",
        times: 1,
        with: "compiler/checkers/facts.noteBranches",
        given: ["node"],
    },
    ...Object.entries(resolvers).map(([name, symbol]): Hook => ({
        why: "A declaration with a tag matters only once its type is resolved.",
        within: `${checker}/${name}`,
        observe: true,
        with: "compiler/checkers/facts.noteSymbol",
        given: ["checkerFacts", symbol],
    })),
    {
        why: "The same for a type alias.",
        when: ["checkerFacts"],
        within: `${checker}/getDeclaredTypeOfTypeAlias`,
        swap: "pushTypeResolution",
        times: 1,
        with: "compiler/checkers/facts.noteType",
        given: ["symbol"],
    },
    {
        why: "The same for a type parameter.",
        when: ["checkerFacts"],
        within: `${checker}/getDeclaredTypeOfTypeParameter`,
        swap: "createTypeParameter",
        times: 1,
        with: "compiler/checkers/facts.noteType",
        given: ["symbol"],
    },
    {
        why: "The signatures in which an argument's expected type is looked up.",
        within: `${checker}/resolveCall`,
        observe: true,
        with: "compiler/checkers/facts.noteSignatures",
        given: ["checkerFacts", "node", "signatures"],
    },
    {
        why: "A type guard can give suggestions to what is declared with none.",
        within: `${flow}/getNarrowedType`,
        observe: true,
        with: "compiler/checkers/facts.noteGuard",
        given: ["checkerFacts", "reference"],
    },
];

/** These observe which overload a call takes. */
const overloads: readonly Hook[] = [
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

export const factHooks: readonly Hook[] = [...facts, ...overloads];
