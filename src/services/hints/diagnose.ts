// Decides whether a string gets a hint.
import ts from "typescript";
import type { Origins } from "../../compiler/origins/sideChecker.ts";
import { findStrings, hasValue } from "../completions/stringValues.ts";
import type { Inquiry } from "../pipeline/results.ts";
import { fromAnchor, type Lead } from "../gate/lead.ts";
import { isDeprecated } from "../literalDocs.ts";
import { type Request, resolveCallFirst } from "../pipeline/sides.ts";
import { findSuggestion, getSpanOfValue } from "../completions/writtenValues.ts";
import type { Hint } from "./hints.ts";
import { findIntended } from "./nearMiss.ts";
import type { Suspect } from "./candidates.ts";

/** A hint's span leaves out the quotes, which a framework's template may not map back to its source. */
export function judge(inquiry: Inquiry, request: Request, { value, lead, mayBeDeprecated }: Suspect): Hint | undefined {
    const suggestion = mayBeDeprecated ? findSuggestion(inquiry, request, lead, value) : undefined;
    if (suggestion)
        return isDeprecated(suggestion)
            ? { ...getSpanOfValue(value), kind: "deprecated", value: value.getText() }
            : undefined;
    const intended = ts.isNumericLiteral(value) ? undefined : findIntendedValue(inquiry, request, lead, value);
    return intended === undefined
        ? undefined
        : { ...getSpanOfValue(value), kind: "didYouMean", value: JSON.stringify(intended) };
}

export function findIntendedValue(
    inquiry: Inquiry,
    request: Request,
    lead: Lead,
    literal: ts.StringLiteralLike,
): string | undefined {
    const { origins } = inquiry;
    if (!lead.source && fromAnchor(origins, lead, () => isExpected(origins, literal))) return undefined;
    const { literals, types } = findStrings(inquiry, request, lead, literal);
    const intended = findIntended(
        literal.text,
        literals.map(({ type }) => type.value as string),
    );
    if (intended === undefined || literals.some(found => found.type.value === intended && isDeprecated(found)))
        return undefined;

    const getBlockedType = (): ts.Type | undefined =>
        ts.getContextualTypeFromParent(literal, origins.scope.checker, ts.ContextFlags.IgnoreNodeInferences);
    // The value may be a closed member beside the open ones.
    const declared = lead.source ? types : [fromAnchor(origins, lead, getBlockedType)];
    if (declared.some(type => hasValue(origins, type, literal))) return undefined;
    return intended;
}

/** The cheap way to clear a known value. A lone literal may have been inferred from the string itself. */
function isExpected(origins: Origins, literal: ts.StringLiteralLike): boolean {
    resolveCallFirst(origins, literal);
    const type = ts.getContextualTypeFromParent(literal, origins.scope.checker);
    return !type?.isStringLiteral() && hasValue(origins, type, literal);
}
