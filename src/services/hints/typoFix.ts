import ts from "typescript";

import { messages } from "../../compiler/messages.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import type { Plan } from "../plan/plan.ts";
import type { Hint } from "../pipeline/additions.ts";
import { listLimits } from "../pipeline/sides.ts";
import { planWrittenValue } from "../completions/writtenValues.ts";
import { diagnoseTypo } from "./diagnose.ts";

interface Candidate {
    readonly literal: ts.StringLiteralLike;
    readonly plan: Plan;
}

export function registerTypoFix<T>(registry: T): T {
    ts.registerCodeFix({
        errorCodes: [messages.didYouMean.code],
        getCodeActions: context =>
            extendAnswer<"fix", ts.CodeFixAction[], Candidate>(context, [], {
                kind: "fix",
                limits: listLimits,
                plan: () => getCandidateAt(context),
                add(candidate, sides) {
                    const hint = withSideCheckers(sides, checkers =>
                        diagnoseTypo(checkers, context, candidate.plan, candidate.literal),
                    );
                    return hint && createFix(context.sourceFile, hint);
                },
                merge: (fixes, fix) => [...fixes, fix],
            }),
    });
    return registry;
}

function getCandidateAt({ program, sourceFile, span }: ts.CodeFixContext): Candidate | undefined {
    const literal = ts.getTokenAtPosition(sourceFile, span.start);
    if (!ts.isStringLiteralLike(literal)) return undefined;
    const plan = planWrittenValue(program, literal);
    return plan === "skip" ? undefined : { literal, plan };
}

function createFix({ fileName }: ts.SourceFile, { start, length, fix }: Hint): ts.CodeFixAction {
    return {
        fixName: "openUnionSpelling",
        description: fix!.title,
        changes: [{ fileName, textChanges: [{ span: { start, length }, newText: fix!.newText }] }],
    };
}
