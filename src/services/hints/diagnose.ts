// Decides whether a string gets a hint.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { findStrings, hasValue, isInGenericCall } from "../completions/stringValues.ts";
import type { SideCheckers } from "../pipeline/results.ts";
import type { Plan } from "../plan/plan.ts";
import { isDeprecated } from "../literalDocs.ts";
import { escapeForLiteral } from "../quoting.ts";
import type { Request } from "../pipeline/request.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";
import { findSuggestion, getSpanOfValue } from "../completions/writtenValues.ts";
import type { Hint } from "../pipeline/additions.ts";
import { findIntended } from "./nearMiss.ts";
import type { Candidate } from "./candidates.ts";

/** A hint's span leaves out the quotes, which a framework's template may not map back to its source. */
export function diagnose(
    checkers: SideCheckers,
    request: Request,
    { value, plan, mayBeDeprecated, mayBeTypo }: Candidate,
): Hint | undefined {
    const suggestion = mayBeDeprecated ? findSuggestion(checkers, request, plan, value) : undefined;
    if (suggestion)
        return isDeprecated(suggestion)
            ? { ...getSpanOfValue(value), kind: "deprecated", value: value.getText() }
            : undefined;
    return mayBeTypo && !ts.isNumericLiteral(value) ? diagnoseTypo(checkers, request, plan, value) : undefined;
}

export function diagnoseTypo(
    checkers: SideCheckers,
    request: Request,
    plan: Plan,
    literal: ts.StringLiteralLike,
): Hint | undefined {
    const intended = findIntendedValue(checkers, request, plan, literal);
    if (intended === undefined) return undefined;
    const value = JSON.stringify(intended);
    const fix = {
        title: `Change spelling to ${value}`,
        newText: escapeForLiteral(intended, literal, literal.getSourceFile()),
    };
    return { ...getSpanOfValue(literal), kind: "didYouMean", value, fix };
}

function findIntendedValue(
    checkers: SideCheckers,
    request: Request,
    plan: Plan,
    literal: ts.StringLiteralLike,
): string | undefined {
    const { origin } = checkers;
    if (isExpected(origin, literal)) return undefined;
    const { literals } = findStrings(checkers, request, plan, literal);
    const intended = findIntended(
        literal.text,
        literals.map(({ type }) => type.value as string),
    );
    const meant = literals.find(({ type }) => type.value === intended);
    if (!meant || isDeprecated(meant) || meant.marks?.isIncomplete) return undefined;

    // The value may be a closed member beside the open ones.
    const declared = ts.getContextualTypeFromParent(
        literal,
        origin.scope.checker,
        ts.ContextFlags.IgnoreNodeInferences,
    );
    return hasValue(origin, declared, literal) ? undefined : intended;
}

/** The cheap way to clear a known value. In a generic call, the type may have been inferred from the string itself. */
function isExpected(origin: SideChecker, literal: ts.StringLiteralLike): boolean {
    resolveCallFirst(origin, literal);
    const type = ts.getContextualTypeFromParent(literal, origin.scope.checker);
    return hasValue(origin, type, literal) && !isInGenericCall(origin, literal);
}
