// Decides whether a string gets a hint.
import ts from "typescript";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { findStrings, hasValue } from "../completions/stringValues.ts";
import type { Context } from "../pipeline/results.ts";
import { fromAnchor, type Lead } from "../gate/lead.ts";
import { isDeprecated } from "../literalDocs.ts";
import { type Request, resolveCallFirst } from "../pipeline/sides.ts";
import { findSuggestion, getSpanOfValue } from "../completions/writtenValues.ts";
import type { Hint } from "./hints.ts";
import { findIntended } from "./nearMiss.ts";
import type { Candidate } from "./candidates.ts";

/** A hint's span leaves out the quotes, which a framework's template may not map back to its source. */
export function diagnose(
    context: Context,
    request: Request,
    { value, lead, mayBeDeprecated }: Candidate,
): Hint | undefined {
    const suggestion = mayBeDeprecated ? findSuggestion(context, request, lead, value) : undefined;
    if (suggestion)
        return isDeprecated(suggestion)
            ? { ...getSpanOfValue(value), kind: "deprecated", value: value.getText() }
            : undefined;
    const intended = ts.isNumericLiteral(value) ? undefined : findIntendedValue(context, request, lead, value);
    return intended === undefined
        ? undefined
        : { ...getSpanOfValue(value), kind: "didYouMean", value: JSON.stringify(intended) };
}

export function findIntendedValue(
    context: Context,
    request: Request,
    lead: Lead,
    literal: ts.StringLiteralLike,
): string | undefined {
    const { origin } = context;
    if (!lead.source && fromAnchor(origin, lead, () => isExpected(origin, literal))) return undefined;
    const { literals, types } = findStrings(context, request, lead, literal);
    const intended = findIntended(
        literal.text,
        literals.map(({ type }) => type.value as string),
    );
    if (intended === undefined || literals.some(found => found.type.value === intended && isDeprecated(found)))
        return undefined;

    const getBlockedType = (): ts.Type | undefined =>
        ts.getContextualTypeFromParent(literal, origin.scope.checker, ts.ContextFlags.IgnoreNodeInferences);
    // The value may be a closed member beside the open ones.
    const declared = lead.source ? types : [fromAnchor(origin, lead, getBlockedType)];
    if (declared.some(type => hasValue(origin, type, literal))) return undefined;
    return intended;
}

/** The cheap way to clear a known value. A lone literal may have been inferred from the string itself. */
function isExpected(origin: SideChecker, literal: ts.StringLiteralLike): boolean {
    resolveCallFirst(origin, literal);
    const type = ts.getContextualTypeFromParent(literal, origin.scope.checker);
    return !type?.isStringLiteral() && hasValue(origin, type, literal);
}
