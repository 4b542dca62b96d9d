// Where the written order is not the useful one: typings of CSS go by the alphabet, after the keywords of all properties.
import type { OriginLiteral } from "../compiler/origins/originSets.ts";
import { createRanking, isCssList, isCssWideKeyword } from "../order/commonest.ts";

/** More entries than an editor shows at once. */
const longList = 12;

export function getValues(literals: readonly OriginLiteral[]): unknown[] {
    return literals.map(({ type }) => type.value);
}

export function inUsefulOrder(
    literals: readonly OriginLiteral[],
    property: string | undefined,
): readonly OriginLiteral[] {
    const getRank = createRanking(getValues(literals), property);
    if (getRank) {
        const ranked = literals.map(literal => ({
            literal,
            rank: getRank(literal.type.value),
        }));
        return ranked.sort((first, second) => first.rank - second.rank).map(({ literal }) => literal);
    }
    // The 400 values of `autocomplete` would open on a blank row.
    const opensOnBlank = literals.length > longList && literals[0].type.value === "";
    return opensOnBlank ? [...literals.slice(1), literals[0]] : literals;
}

/** Whether the list tells nothing about its own property. */
export function hasOnlyCssWideKeywords(literals: readonly OriginLiteral[]): boolean {
    const values = getValues(literals);
    return isCssList(values) && values.every(isCssWideKeyword);
}
