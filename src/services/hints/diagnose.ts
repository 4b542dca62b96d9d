// Decides whether a string gets a hint.
import ts from "typescript";
import { getMistakes } from "../../compiler/docComments.ts";
import { getTextOfLiteral, getTextOfValue } from "../../compiler/literalNodes.ts";
import { getLeaves, getMembers } from "../../compiler/origins/openTypes.ts";
import { getAllLiterals, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { isCssList } from "../../order/commonest.ts";
import { findStrings, hasValue, isInGenericCall } from "../completions/stringValues.ts";
import { findSuggestion, getSpanOfValue, type WrittenValue } from "../completions/writtenValues.ts";
import { isDeprecated } from "../literalDocs.ts";
import type { Hint } from "../pipeline/additions.ts";
import { mayTakeAnyValue } from "../pipeline/plan.ts";
import type { Request } from "../pipeline/request.ts";
import type { SideCheckers } from "../pipeline/results.ts";
import { resolveCallFirst } from "../pipeline/sides.ts";
import { escapeForLiteral } from "../quoting.ts";
import { findIntended } from "./nearMiss.ts";
import { meetsRewrittenValue } from "./rewrittenValues.ts";
import { diagnoseUnknown } from "./unknownValues.ts";

/** A value that may get a hint, as far as its text tells. */
export interface Candidate {
    readonly value: WrittenValue;
    readonly mayBeDeprecated: boolean;
    readonly mayBeTypo: boolean;
    readonly mayBeUnknown: boolean;
}

/**
 * What the expected type, in the overload that the call takes, says about a hint. That needs no call to be resolved again.
 * "open" is for a type that takes any string, and has no near value in this checker.
 */
export function glanceAt(
    side: SideChecker,
    { value, mayBeDeprecated, mayBeUnknown }: Candidate,
): "none" | "suspect" | "open" {
    resolveCallFirst(side, value);
    const type = ts.getContextualTypeFromParent(value, side.scope.checker);
    if (!type) return "none";
    const { literals } = getAllLiterals(side, [type]);
    const written = getTextOfValue(value);
    if (findMistaken(literals, written)) return "suspect";
    const known = literals.map(literal => getTextOfLiteral(literal.type));
    const others = known.filter(text => text !== written);
    const isKnown = others.length < known.length;
    if ((mayBeDeprecated && isKnown) || findIntended(written, others)) return "suspect";
    if (!isKnown) return !mayTakeAnyValue(type) ? "none" : mayBeUnknown && known.length ? "suspect" : "open";
    // In `pick(["centre", "left"])`, the type may have been inferred from the call's own strings.
    const call = ts.findAncestor(value, ts.isCallLikeExpression)?.getText();
    const mayBeEcho =
        !!call && (mayBeUnknown || others.every(text => call.includes(text))) && isInGenericCall(side, value);
    return mayBeEcho ? "suspect" : "none";
}

/** A hint's span leaves out the quotes, which a framework's template may not map back to its source. */
export function diagnose(
    checkers: SideCheckers,
    request: Request,
    { value, mayBeDeprecated, mayBeTypo, mayBeUnknown }: Candidate,
): Hint | undefined {
    const suggestion = mayBeDeprecated ? findSuggestion(checkers, request, value) : undefined;
    if (suggestion)
        return isDeprecated(suggestion) && !meetsRewrittenValue(checkers.origin.scope.checker, value)
            ? { ...getSpanOfValue(value), kind: "deprecated", value: value.getText() }
            : undefined;
    const typo = mayBeTypo && ts.isStringLiteralLike(value) ? diagnoseTypo(checkers, request, value) : undefined;
    return typo ?? (mayBeUnknown ? diagnoseUnknown(checkers, request, value) : undefined);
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
    const { literals, types } = findStrings(checkers, request, literal);
    // Where `"auto" | 80 | number` is expected, `"atuo"` is an error already.
    const isNumeric = ({ flags }: ts.Type): boolean => !!(flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt));
    const others = types.flatMap(getMembers).filter(member => !isNumeric(member));
    if (types.flatMap(getLeaves).some(isNumeric) && !others.some(mayTakeAnyValue)) return undefined;
    const known = literals.map(({ type }) => type.value as string);
    const intended = findMistaken(literals, literal.text) ?? findIntended(literal.text, known);
    const meant = literals.find(({ type }) => type.value === intended);
    if (!meant || isDeprecated(meant) || meant.marks?.isIncomplete) return undefined;
    const ignoresCase = isCssList(known) || meant.marks?.ignoresCase;
    if (ignoresCase && isMadeOfKnownWords(literal.text, known)) return undefined;
    if (meetsRewrittenValue(origin.scope.checker, literal)) return undefined;

    // The value may be a closed member beside the open ones.
    const declared = ts.getContextualTypeFromParent(
        literal,
        origin.scope.checker,
        ts.ContextFlags.IgnoreNodeInferences,
    );
    return hasValue(origin, declared, literal) ? undefined : intended;
}

/** `" "` for `"Space"`, among the names of keys. */
function findMistaken(literals: readonly OriginLiteral[], text: string): string | undefined {
    if (literals.some(({ type }) => type.value === text)) return undefined;
    return literals.find(({ marks, comment }) => marks?.isBuiltIn && getMistakes(comment).includes(text))?.type
        .value as string | undefined;
}

/** To CSS, `currentColor` is `currentcolor`, and `inline flex` is two keywords. */
function isMadeOfKnownWords(text: string, known: readonly string[]): boolean {
    const words = new Set(known.map(value => value.toLowerCase()));
    return text
        .toLowerCase()
        .split(" ")
        .every(word => words.has(word));
}
