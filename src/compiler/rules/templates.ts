// Template literal types multiply their placeholders' literals out, and `Uppercase` and its kin map them.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceWideTypes } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getAllLiterals, type OriginLiteral } from "../origins/originSets.ts";
import { getPlainForm, getPlainForms } from "../origins/plainForms.ts";
import {
    getMembers,
    getOpenType,
    isOpen,
    isRegularLiteral,
    type Recipe,
    withoutOrigins,
} from "../origins/openTypes.ts";
import { createAliasOfNode, getSourcesOrInputs } from "../origins/writtenOrder.ts";

const maxProduct = 10_000;

export function multiplyPlaceholders(stock: CheckerScope["getTemplateLiteralType"], side: SideChecker): typeof stock {
    return (texts, types) => {
        const plainTypes = getPlainForms(types, side);
        const template = stock(texts, plainTypes);
        return plainTypes === types ? template : addDerived(side, template, types, productOf(texts));
    };
}

/** In `${"y" | "x"}-${Color}`, only the node knows that `"y"` comes first. */
export function keepPlaceholderOrder(
    stock: CheckerScope["getTemplateLiteralType"],
    side: SideChecker,
    node: ts.TemplateLiteralTypeNode,
): typeof stock {
    const inWrittenOrder = (type: ts.Type, index: number): ts.Type => {
        const written = ts.skipTypeParentheses(node.templateSpans[index].type);
        const isClosed = type.isUnion() && type.types.every(isRegularLiteral);
        return isClosed && ts.isUnionTypeNode(written)
            ? side.scope.getUnionType(type.types, ts.UnionReduction.Literal, createAliasOfNode(side, written))
            : type;
    };
    return (texts, types) => stock(texts, getPlainForms(types, side) === types ? types : types.map(inWrittenOrder));
}

export function mapLiterals(stock: CheckerScope["getStringMappingType"], side: SideChecker): typeof stock {
    return (symbol, type) => {
        const plain = getPlainForm(type, side);
        return plain === type ? stock(symbol, type) : addDerived(side, stock(symbol, plain), [type], mappingBy(symbol));
    };
}

/** What a pattern leaves behind when `string` absorbs it: its literals, or the way to them once it is instantiated. */
export function getAbsorbedPatternInputs(side: SideChecker, pattern: ts.Type): readonly ts.Type[] {
    const { scope } = side;
    if (scope.isPatternLiteralType(pattern)) return isOpen(pattern) ? [pattern] : [];
    // Not the generic pattern itself: instantiating that would multiply it out at once, with no limit of ours.
    if (isOpen(pattern)) return [getOpenType(side, scope.stringType, pattern.originInputs, pattern.recipe)];
    if (pattern.flags & ts.TypeFlags.StringMapping) return [pattern];
    const { texts, types } = pattern as ts.TemplateLiteralType;
    return [getOpenType(side, scope.stringType, types, productOf(texts))];
}

/** The result may be many patterns. They share one derived set, and each takes what fits it. */
export function addDerived(side: SideChecker, result: ts.Type, inputs: readonly ts.Type[], recipe?: Recipe): ts.Type {
    const derived = getOpenType(side, side.scope.stringType, inputs, recipe);
    // It goes before the literals that a pattern has absorbed, because it alone has the written order.
    return replaceWideTypes(side, result, wide =>
        getOpenType(side, withoutOrigins(wide), isOpen(wide) ? [derived, wide] : [derived]),
    );
}

function productOf(texts: readonly string[]): Recipe {
    return {
        key: `template${JSON.stringify(texts)}`,
        derive(placeholders, side) {
            const { scope } = side;
            const sets = placeholders.map(placeholder => getAllLiterals(side, [placeholder]));
            const choices = sets.map(({ literals }, index) => [
                ...literals,
                ...getMembers(placeholders[index])
                    .filter(type => type.flags & (ts.TypeFlags.BooleanLiteral | ts.InternalTypeFlags.Nullable))
                    .map(type => ({ type, comment: undefined })),
            ]);
            const size = choices.reduce((product, { length }) => length && product * length, 1);
            const literals: OriginLiteral[] = [];
            for (let count = 0; count < Math.min(size, maxProduct); count++) {
                const values = pick(choices, count);
                literals.push({
                    type: scope.getStringLiteralType(fillIn(side, texts, values)),
                    computedFrom: values.flatMap(getSourcesOrInputs),
                    comment: choices.length === 1 ? choices[0][count].comment : undefined,
                });
            }
            return { literals, isCut: size > maxProduct || sets.some(set => set.isCut) };
        },
    };
}

/** The combination with this number, counted as on an odometer. */
function pick<T>(choices: readonly (readonly T[])[], count: number): T[] {
    const picked: T[] = [];
    let rest = count;
    for (let index = choices.length - 1; index >= 0; index--) {
        const options = choices[index];
        picked[index] = options[rest % options.length];
        rest = Math.floor(rest / options.length);
    }
    return picked;
}

function fillIn({ scope }: SideChecker, texts: readonly string[], values: readonly { type: ts.Type }[]): string {
    const parts = values.map(({ type }, index) => scope.getTemplateStringForType(type) + texts[index + 1]);
    return texts[0] + parts.join("");
}

function mappingBy(symbol: ts.Symbol): Recipe {
    return {
        key: `mapping${ts.getSymbolId(symbol)}`,
        derive(inputs, side) {
            const { literals, isCut } = getAllLiterals(side, inputs);
            return {
                literals: literals.map(literal => ({
                    type: side.scope.getStringMappingType(symbol, literal.type) as ts.LiteralType,
                    comment: literal.comment,
                    computedFrom: getSourcesOrInputs(literal),
                })),
                isCut,
            };
        },
    };
}
