import type { Hook } from "./hook.ts";
import { checker, flow, flowUnions, valueUnions } from "./places.ts";

const twin = { within: checker, when: ["closedTwin"] } as const;

export const twinHooks: readonly Hook[] = [
    {
        why: "Reduction would drop the literals here; drop the wide type in their place.",
        ...twin,
        wrap: "getUnionTypeWorker",
        with: "compiler/twin/closedUnions.closeUnions",
    },
    {
        why: "Only the syntax has the order and the doc comments.",
        ...twin,
        within: `${checker}/getTypeFromUnionTypeNode`,
        swap: "getUnionType",
        times: 1,
        with: "compiler/twin/closedUnions.nameWrittenUnion",
        given: ["node"],
    },
    ...Object.entries(valueUnions).map(([name, times]): Hook => ({
        why: "A literal that merely appears in an expression closes nothing.",
        ...twin,
        within: `${checker}/${name}`,
        swap: "getUnionType",
        times,
        with: "compiler/twin/closedUnions.closeOnVocabulariesOnly",
    })),
    {
        why: "A comparison with a closed union must not close the other side.",
        ...twin,
        within: flow,
        wrap: "narrowTypeByEquality",
        with: "compiler/twin/closedUnions.compareWithoutClosing",
    },
    {
        why: "A literal that a value was only compared with closes nothing.",
        ...twin,
        within: flow,
        swap: "getUnionType",
        times: flowUnions,
        with: "compiler/twin/closedUnions.closeNothing",
    },
    {
        why: "A value that does not fit a constraint is replaced by it. Where a rename is checked, it must be an error.",
        within: checker,
        when: ["closedTwin", "requestState"],
        wrap: "getInferredType",
        with: "compiler/twin/ownValues.inferOwnValues",
    },
];
