// How much work a position needs. A plan may change speed and never an answer: what is not proved is "full".
import ts from "typescript";
import type { CheckerFacts } from "../../compiler/checkers/facts.ts";
import { getFacts, getSettings } from "../../compiler/checkers/registry.ts";

import { type Annotations, classify, getMet } from "./annotations.ts";
import { isConcrete } from "./plainTypes.ts";

export type Plan =
    /** Proved: nothing here can have suggestions. */
    | "skip"
    /** Proved: the type is written out, with nothing computed, so the twin has nothing to add. */
    | "originOnly"
    /** Both side checkers resolve the position. */
    | "full";

export interface Evidence {
    readonly file: ts.SourceFile;
    /** The position's types, as stock has just resolved them. Absent where it has not. */
    readonly types: readonly ts.Type[] | undefined;
    /** Whether such a type leaves room for a suggestion. An object or a closed union does not. */
    readonly hasRoom: (type: ts.Type) => boolean;
    /** The annotations that the position has its type from, where those are certain. */
    readonly getAnnotations?: (facts: CheckerFacts) => Annotations;
    readonly ignoresBuiltInValues?: boolean;
}

export function makePlan(
    program: ts.Program,
    { file, types, hasRoom, getAnnotations, ignoresBuiltInValues }: Evidence,
): Plan {
    if (getSettings(program).takesLongWay) return "full";
    const facts = getFacts(program);
    if (types && !types.some(hasRoom)) return "skip";
    const met = types?.every(isConcrete) ? getMet(facts, file) : "more";
    if (met === "nothing" || (met === "builtInValues" && ignoresBuiltInValues)) return "skip";
    const annotations = getAnnotations?.(facts);
    const kind = annotations ? classify(facts, annotations) : "computed";
    if (kind === "plain") return "skip";
    // The twin knows no built-in values.
    return kind === "open" || met === "builtInValues" ? "originOnly" : "full";
}
