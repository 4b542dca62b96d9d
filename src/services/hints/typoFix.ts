import ts from "typescript";
import { getLedger } from "../../compiler/checkers/registry.ts";
import { messages } from "../../compiler/messages.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withContext } from "../pipeline/results.ts";
import type { Lead } from "../gate/lead.ts";
import { getLeadOfValue } from "../gate/slots.ts";
import { escapeForLiteral } from "../quoting.ts";
import { listLimits } from "../pipeline/sides.ts";
import { getSpanOfValue } from "../completions/writtenValues.ts";
import { findIntendedValue } from "./diagnose.ts";

interface Candidate {
    readonly literal: ts.StringLiteralLike;
    readonly lead: Lead;
}

export function registerTypoFix<T>(registry: T): T {
    ts.registerCodeFix({
        errorCodes: [messages.didYouMean.code],
        getCodeActions: context =>
            extendAnswer<ts.CodeFixAction[], Candidate, ts.CodeFixAction>(context, [], {
                name: "fix",
                limits: listLimits,
                gate: () => getCandidateAt(context),
                add(candidate, sides) {
                    const intended = withContext(sides, sideContext =>
                        findIntendedValue(sideContext, context, candidate.lead, candidate.literal),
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
    const lead = getLeadOfValue(getLedger(program), literal);
    return lead && { literal, lead };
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
