// A fix that must make up a value, as "Add missing properties" must, writes the first suggestion in place of `""`.
import ts from "typescript";
import { getTextOfLiteral } from "../../compiler/literalNodes.ts";
import { getMembers, hasApproximateLeaf } from "../../compiler/origins/openTypes.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { getSuggestedSet } from "../../compiler/origins/suggestedSets.ts";
import { isDeprecated } from "../literalDocs.ts";
import { inUsefulOrder } from "../usefulOrder.ts";

/** Set while `writeSuggestions` runs. It has to cross upstream's fixes to reach the two hooks below. */
let current: { readonly origin: SideChecker; readonly written: string[] } | undefined;

/** Also gives the values that were written. */
export function writeSuggestions<T>(origin: SideChecker, action: () => T): [T, string[]] {
    const { written } = (current = { origin, written: [] });
    try {
        return [action(), written];
    } finally {
        current = undefined;
    }
}

function createSuggestion(type: ts.Type, isSingleQuote: boolean): ts.Expression | undefined {
    // A closed union that takes `undefined` gets that.
    if (
        !current ||
        hasApproximateLeaf(type) ||
        getMembers(type).some(({ flags }) => flags & ts.InternalTypeFlags.Nullable)
    )
        return undefined;
    const first = inUsefulOrder(getSuggestedSet(current.origin, [type]).literals, undefined).find(
        literal => !isDeprecated(literal),
    );
    if (!first) return undefined;
    const factory = ts.factory;
    const text = getTextOfLiteral(first.type);
    current.written.push(text.replace(/\W[^]*/, ""));
    if (first.type.isStringLiteral()) return factory.createStringLiteral(text, isSingleQuote);
    const digits = text.replace("-", "");
    const number = text.endsWith("n") ? factory.createBigIntLiteral(digits) : factory.createNumericLiteral(digits);
    return digits === text ? number : factory.createPrefixMinus(number);
}

type GetValue = (
    context: unknown,
    checker: unknown,
    adder: unknown,
    quote: ts.QuotePreference,
    type: ts.Type,
    ...rest: unknown[]
) => ts.Expression;

export function suggestMissingValue(stock: GetValue): GetValue {
    return (context, checker, adder, quote, type, ...rest) =>
        createSuggestion(type, quote === ts.QuotePreference.Single) ??
        stock(context, checker, adder, quote, type, ...rest);
}

export function suggestInitializer(
    stock: (checker: unknown, type: ts.Type) => ts.Expression | undefined,
): typeof stock {
    return (checker, type) => createSuggestion(type, false) ?? stock(checker, type);
}
