import ts from "typescript";
import { getSettings } from "../../compiler/checkers/registry.ts";
import { messages } from "../../compiler/messages.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import type { Hint } from "../pipeline/additions.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import { withSideCheckers } from "../pipeline/results.ts";
import { helpLimits } from "../pipeline/sides.ts";
import { getHintCandidates, resolveValues } from "./candidates.ts";
import { diagnose } from "./diagnose.ts";

export function extendHints(
    stock: (fileName: string) => ts.DiagnosticWithLocation[],
    getScope: () => ServiceScope,
): typeof stock {
    const scope = getScope();
    return fileName => {
        scope.synchronizeHostData();
        const file = scope.getValidSourceFile(fileName);
        // Stock checks the whole file here. The companion shows none of that, and needs no more than the values' types.
        const { keepsPlainChecker } = getSettings(scope.program);
        const diagnostics = keepsPlainChecker ? [] : stock(fileName);

        return extendAnswer(scope, diagnostics, {
            kind: "hints",
            limits: helpLimits,
            plan() {
                if (keepsPlainChecker) resolveValues(scope, file);
                return getHintCandidates(scope, file);
            },
            add(candidates, sides) {
                // Each is asked about alone, so that those before the budget ran out keep their hints.
                const hints = candidates(sides).flatMap(candidate => {
                    scope.cancellationToken.throwIfCancellationRequested();
                    return withSideCheckers(sides, checkers => diagnose(checkers, scope, candidate)) ?? [];
                });
                return hints.length ? hints.sort((first, second) => first.start - second.start) : undefined;
            },
            merge: (answer, hints) => [...answer, ...hints.map(hint => toDiagnostic(file, hint))],
        });
    };
}

function toDiagnostic(file: ts.SourceFile, { start, length, kind, value }: Hint): ts.DiagnosticWithLocation {
    return ts.createFileDiagnostic(file, start, length, messages[kind], value);
}
