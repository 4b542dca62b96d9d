// Where the written order is not the useful one. Typings of CSS start each property with the keywords that all
// properties take, and people want the property's own first.
import type { OriginLiteral } from "../compiler/origins/originSets.ts";

const cssWideKeywords = new Set(["inherit", "initial", "unset", "revert", "revert-layer", "revert-rule"]);
const vendorPrefix = /^-(moz|webkit|ms|o|khtml|apple|epub|wap)-/;

/** `"inherit"` or `"initial"` alone is a value in many a vocabulary. The three together are CSS. */
function isCss(literals: readonly OriginLiteral[]): boolean {
    return ["inherit", "initial", "unset"].every(keyword => literals.some(({ type }) => type.value === keyword));
}

/** 0 for a property's own value, 1 for a keyword of all properties, and 2 for a value with a vendor's prefix. */
function getGroup({ type: { value } }: OriginLiteral): number {
    return typeof value !== "string" ? 0 : vendorPrefix.test(value) ? 2 : Number(cssWideKeywords.has(value));
}

/** More entries than an editor shows at once. */
const longList = 12;

export function inUsefulOrder(literals: readonly OriginLiteral[]): readonly OriginLiteral[] {
    if (isCss(literals)) return [...literals].sort((first, second) => getGroup(first) - getGroup(second));
    // The 400 values of `autocomplete` would open on a blank row.
    const opensOnBlank = literals.length > longList && literals[0].type.value === "";
    return opensOnBlank ? [...literals.slice(1), literals[0]] : literals;
}

/** Whether the list tells nothing about its own property. */
export function hasOnlyCssWideKeywords(literals: readonly OriginLiteral[]): boolean {
    return (
        isCss(literals) && literals.every(literal => getGroup(literal) === 1 || literal.type.value === "-moz-initial")
    );
}
