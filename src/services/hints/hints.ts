import ts from "typescript";
import { messages } from "../../compiler/messages.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withContext } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { getHintCandidates } from "./candidates.ts";
import { diagnose } from "./diagnose.ts";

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
            gate: () => getHintCandidates(scope.program, file),
            add(candidates, sides) {
                // Each is asked about alone, so that those before the budget ran out keep their hints.
                const hints = candidates(sides).flatMap(
                    candidate => withContext(sides, context => diagnose(context, scope, candidate)) ?? [],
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
