import ts from "typescript";

import { messages } from "../../compiler/messages.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withContext } from "../pipeline/results.ts";
import type { Plan } from "../plan/plan.ts";
import { escapeForLiteral } from "../quoting.ts";
import { listLimits } from "../pipeline/sides.ts";
import { getSpanOfValue, planWrittenValue } from "../completions/writtenValues.ts";
import { findIntendedValue } from "./diagnose.ts";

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
                    const intended = withContext(sides, sideContext =>
                        findIntendedValue(sideContext, context, candidate.plan, candidate.literal),
                    );
                    return intended === undefined
                        ? undefined
                        : createFix(context.sourceFile, candidate.literal, intended);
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

function createFix(file: ts.SourceFile, literal: ts.StringLiteralLike, intended: string): ts.CodeFixAction {
    const span = getSpanOfValue(literal);
    return {
        fixName: "openUnionSpelling",
        description: `Change spelling to ${JSON.stringify(intended)}`,
        changes: [
            { fileName: file.fileName, textChanges: [{ span, newText: escapeForLiteral(intended, literal, file) }] },
        ],
    };
}
