// Decides whether a string gets a hint.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { findStrings, hasValue, isInGenericCall } from "../completions/stringValues.ts";
import type { SideCheckers } from "../pipeline/results.ts";
import { isDeprecated } from "../literalDocs.ts";
import { escapeForLiteral } from "../quoting.ts";
import type { Request } from "../pipeline/request.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";
import { findSuggestion, getSpanOfValue, type WrittenValue } from "../completions/writtenValues.ts";
import type { Hint } from "../pipeline/additions.ts";
import { findIntended } from "./nearMiss.ts";
import { getAllLiterals } from "../../compiler/origins/originSets.ts";
import { mayTakeAnyValue } from "../pipeline/plan.ts";

/** A value that may get a hint, as far as its text tells. */
export interface Candidate {
    readonly value: WrittenValue;
    readonly mayBeDeprecated: boolean;
    readonly mayBeTypo: boolean;
}

/**
 * What the expected type, in the overload that the call takes, says about a hint. That needs no call to be resolved again.
 * "open" is for a type that takes any string, and has no near value in this checker.
 */
export function glanceAt(side: SideChecker, { value, mayBeDeprecated }: Candidate): "none" | "suspect" | "open" {
    resolveCallFirst(side, value);
    const type = ts.getContextualTypeFromParent(value, side.scope.checker);
    if (!type) return "none";
    const known = getAllLiterals(side, [type]).literals.map(literal => `${literal.type.value as string}`);
    const others = known.filter(text => text !== value.text);
    const isKnown = others.length < known.length;
    if ((mayBeDeprecated && isKnown) || findIntended(value.text, others)) return "suspect";
    if (!isKnown) return mayTakeAnyValue(type) ? "open" : "none";
    // In `pick(["centre", "left"])`, the type may have been inferred from the call's own strings.
    const call = ts.findAncestor(value, ts.isCallLikeExpression)?.getText();
    const mayBeEcho = !!call && others.every(text => call.includes(text)) && isInGenericCall(side, value);
    return mayBeEcho ? "suspect" : "none";
}

/** A hint's span leaves out the quotes, which a framework's template may not map back to its source. */
export function diagnose(
    checkers: SideCheckers,
    request: Request,
    { value, mayBeDeprecated, mayBeTypo }: Candidate,
): Hint | undefined {
    const suggestion = mayBeDeprecated ? findSuggestion(checkers, request, value) : undefined;
    if (suggestion)
        return isDeprecated(suggestion)
            ? { ...getSpanOfValue(value), kind: "deprecated", value: value.getText() }
            : undefined;
    return mayBeTypo && !ts.isNumericLiteral(value) ? diagnoseTypo(checkers, request, value) : undefined;
}

export function diagnoseTypo(
    checkers: SideCheckers,
    request: Request,
    literal: ts.StringLiteralLike,
): Hint | undefined {
    const intended = findIntendedValue(checkers, request, literal);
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
    literal: ts.StringLiteralLike,
): string | undefined {
    const { origin } = checkers;
    const { literals } = findStrings(checkers, request, literal);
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
