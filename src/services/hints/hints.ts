import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { inquire } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { getSuspects } from "./candidates.ts";
import { judge } from "./diagnose.ts";

export interface Hint extends ts.TextSpan {
    readonly kind: "didYouMean" | "deprecated";
    /** The value that was probably meant, or the one that is deprecated, as it is written in source. */
    readonly value: string;
}

export function extendHints(
    stock: (fileName: string) => ts.DiagnosticWithLocation[],
    getScope: () => ServiceScope,
): typeof stock {
    const scope = getScope();
    return fileName => {
        const diagnostics = stock(fileName);
        const file = scope.getValidSourceFile(fileName);
        return extendAnswer(scope, diagnostics, {
            name: "hints",
            limits: helpLimits,
            gate: () => getSuspects(scope.program, file),
            add(suspects, sides) {
                // Each is asked about alone, so that those before the budget ran out keep their hints.
                const hints = suspects(sides).flatMap(
                    suspect => inquire(sides, inquiry => judge(inquiry, scope, suspect)) ?? [],
                );
                return hints.length ? hints.sort((first, second) => first.start - second.start) : undefined;
            },
            merge: (answer, hints) => [...answer, ...hints.map(hint => toDiagnostic(file, hint))],
        });
    };
}

function toDiagnostic(file: ts.SourceFile, { start, length, kind, value }: Hint): ts.DiagnosticWithLocation {
    return ts.createFileDiagnostic(file, start, length, messages[kind], value);
}
