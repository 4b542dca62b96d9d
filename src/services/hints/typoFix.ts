import ts from "typescript";

import { messages } from "../../compiler/messages.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import type { Hint } from "../pipeline/additions.ts";
import { listLimits } from "../pipeline/sides.ts";
import { diagnoseTypo } from "./diagnose.ts";

export function registerTypoFix<T>(registry: T): T {
    ts.registerCodeFix({
        errorCodes: [messages.didYouMean.code],
        getCodeActions: context =>
            extendAnswer<"fix", ts.CodeFixAction[], ts.StringLiteralLike>(context, [], {
                kind: "fix",
                limits: listLimits,
                plan: () => getStringAt(context),
                add(literal, sides) {
                    const hint = withSideCheckers(sides, checkers => diagnoseTypo(checkers, context, literal));
                    return hint && createFix(context.sourceFile, hint);
                },
                merge: (fixes, fix) => [...fixes, fix],
            }),
    });
    return registry;
}

function getStringAt({ sourceFile, span }: ts.CodeFixContext): ts.StringLiteralLike | undefined {
    const literal = ts.getTokenAtPosition(sourceFile, span.start);
    return ts.isStringLiteralLike(literal) ? literal : undefined;
}

function createFix({ fileName }: ts.SourceFile, { start, length, fix }: Hint): ts.CodeFixAction {
    return {
        fixName: "openUnionSpelling",
        description: fix!.title,
        changes: [{ fileName, textChanges: [{ span: { start, length }, newText: fix!.newText }] }],
    };
}
