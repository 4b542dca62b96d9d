import ts from "typescript";
import { getLedger } from "../../compiler/checkers.ts";
import { messages } from "../../compiler/messages.ts";
import { extendAnswer } from "../answer.ts";
import { inquire } from "../findings.ts";
import { getLeadOfValue } from "../gate/slots.ts";
import { escapeForLiteral } from "../quoting.ts";
import { listLimits } from "../sides.ts";
import type { Suspect } from "./suspects.ts";
import { judge } from "./verdicts.ts";

export function registerTypoFix<T>(registry: T): T {
    ts.registerCodeFix({
        errorCodes: [messages.didYouMean.code],
        getCodeActions: context =>
            extendAnswer<ts.CodeFixAction[], Suspect, ts.CodeFixAction>(context, [], {
                name: "fix",
                limits: listLimits,
                gate: () => getSuspectAt(context),
                add(suspect, sides) {
                    const hint = inquire(sides, inquiry => judge(inquiry, context, suspect));
                    return hint && createFix(context.sourceFile, suspect.literal, hint.intended);
                },
                merge: (fixes, fix) => [...fixes, fix],
            }),
    });
    return registry;
}

function getSuspectAt({ program, sourceFile, span }: ts.CodeFixContext): Suspect | undefined {
    const literal = ts.getTokenAtPosition(sourceFile, span.start);
    if (!ts.isStringLiteralLike(literal)) return undefined;
    const lead = getLeadOfValue(getLedger(program), literal);
    return lead && { literal, lead };
}

function createFix(file: ts.SourceFile, literal: ts.StringLiteralLike, intended: string): ts.CodeFixAction {
    const span = { start: literal.getStart(file) + 1, length: literal.getWidth(file) - 2 };
    return {
        fixName: "openUnionSpelling",
        description: `Change spelling to ${JSON.stringify(intended)}`,
        changes: [
            { fileName: file.fileName, textChanges: [{ span, newText: escapeForLiteral(intended, literal, file) }] },
        ],
    };
}
