// Finds the declarations behind a computed member of a union, such as `keyof Theme` or `(typeof sizes)[number]`.
// They give its literals their order, their doc comments and their sources.
import ts from "typescript";
import { getCommentOfSource } from "../docComments.ts";
import { getTextOfValue, isLiteralNode, type LiteralNode } from "../literalNodes.ts";
import { isReadonly } from "../memberNodes.ts";
import { literalFlags } from "./openTypes.ts";
import { getLiteralOfValue } from "./originSets.ts";
import type { SideChecker } from "./sideChecker.ts";
import {
    getAliasedNode,
    getMembersInOrder,
    getOccurrences,
    getSourcesOrInputs,
    type Occurrence,
} from "./writtenOrder.ts";

/** What `typeof ROW`, `keyof T`, `T[K]` or `ValueOf<typeof sizes>` may be made of, in the order of the declarations. */
export function getComputedMembers(side: SideChecker, node: ts.TypeNode): Occurrence[] {
    const { checker, getTypeFromTypeNode } = side.scope;
    if (ts.isTypeQueryNode(node)) return getConstants(side, node);
    if (ts.isTypeOperatorNode(node)) return getKeys(side, getTypeFromTypeNode(node.type));
    if (ts.isTemplateLiteralTypeNode(node)) return getFilledIn(side, node);
    if (ts.isIndexedAccessTypeNode(node)) return getValues(side, node.objectType, getTypeFromTypeNode(node.indexType));
    if (!ts.isTypeReferenceNode(node)) return [];
    if (node.typeArguments) return node.typeArguments.filter(ts.isTypeQueryNode).flatMap(each => getValues(side, each));
    // A union knows its alias, but the literal of `type Red = "red"` does not.
    const alias = getTypeFromTypeNode(node).isLiteral() ? checker.getSymbolAtLocation(node.typeName) : undefined;
    const aliased = alias && getAliasedNode(ts.skipAlias(alias, checker).declarations?.[0]);
    return aliased ? getOccurrences(side, aliased) : [];
}

export function getKeys(side: SideChecker, object: ts.Type): Occurrence[] {
    const { checker, getLiteralTypeFromProperty } = side.scope;
    return checker.getPropertiesOfType(object).map(property => ({
        type: getLiteralTypeFromProperty(property, literalFlags),
        sources: getNameNodes(property),
    }));
}

/** `wide` in `interface Spacing { wide: 2 }`. A property that a mapped type makes up has none. */
export function getNameNodes({ declarations = [], name }: ts.Symbol): ts.Node[] {
    const names = declarations.flatMap(declaration => ts.getNameOfDeclaration(declaration) ?? []);
    return names
        .map(node => (ts.isComputedPropertyName(node) ? node.expression : node))
        .filter(node => getTextOfValue(node) === name);
}

/** `compact-${Size}`, in the order of `Size`. With several placeholders, no order is more natural than another. */
function getFilledIn(side: SideChecker, { head, templateSpans }: ts.TemplateLiteralTypeNode): Occurrence[] {
    if (templateSpans.length > 1) return [];
    const [{ type: placeholder, literal: tail }] = templateSpans;
    const expand = (occurrence: Occurrence): Occurrence[] =>
        occurrence.type.isUnion()
            ? getMembersInOrder(side, occurrence.type).flatMap(each =>
                  each.type === occurrence.type ? [] : expand(each),
              )
            : [occurrence];
    const values = getOccurrences(side, placeholder)
        .flatMap(expand)
        .filter(({ type }) => type.isLiteral());
    return values.map(value => ({
        type: side.scope.getTemplateLiteralType([head.text, tail.text], [value.type]),
        computedFrom: getSourcesOrInputs(value),
    }));
}

/** The elements of a tuple, or the values of those properties of an object, a class or a module that `keys` selects. */
function getValues(side: SideChecker, node: ts.TypeNode, keys?: ts.Type): Occurrence[] {
    const { checker, getTypeFromTypeNode, getLiteralTypeFromProperty } = side.scope;
    const object = getTypeFromTypeNode(node);
    if (checker.isTupleType(object)) {
        const elements = checker.getTypeArguments(object as ts.TypeReference).map(type => ({ type }));
        return [...getConstants(side, node), ...elements];
    }
    const isSelected = (property: ts.Symbol): boolean =>
        !keys || checker.isTypeAssignableTo(getLiteralTypeFromProperty(property, literalFlags), keys);
    const values = checker
        .getPropertiesOfType(object)
        .filter(isSelected)
        .flatMap(each => getValuesOfSymbol(side, each));
    // With `/** @deprecated */ Old: "west", West: "west"`, only the old name is deprecated.
    const isRenamed = (value: Occurrence): boolean =>
        !!value.comment?.includes("@deprecated") &&
        values.some(other => other.type === value.type && other.comment !== value.comment);
    return values.map(value => (isRenamed(value) ? { ...value, comment: undefined } : value));
}

/** How many names may stand between a type and a literal, as `b` and `a` do in `const b = a, a = "a"`. */
const longestChain = 10;

/** The literals that a variable or a property is declared with. */
export function getValuesOfSymbol(side: SideChecker, symbol: ts.Symbol, depth = 0): Occurrence[] {
    const { declarations = [] } = ts.skipAlias(symbol, side.scope.checker);
    return (depth > longestChain ? [] : declarations).flatMap(declaration => {
        const value = ts.isShorthandPropertyAssignment(declaration)
            ? declaration.name
            : (declaration as ts.VariableDeclaration).initializer;
        const written = ts.isFunctionLike(declaration)
            ? undefined
            : (ts.getEffectiveTypeAnnotationNode(declaration) ?? value);
        return written ? getConstants(side, written, depth + 1) : [];
    });
}

/** The literals in `"a" as const`, in `["a", ...others]`, in a type, or in what a name stands for. */
function getConstants(side: SideChecker, node: ts.Node, depth = 0): Occurrence[] {
    const { checker, getRegularTypeOfLiteralType } = side.scope;
    const within = (inner: ts.Node): Occurrence[] => getConstants(side, inner, depth);
    if (isLiteralNode(node))
        return [{ type: getLiteralOfNode(checker, node), sources: [node], comment: getCommentOfSource(node) }];
    if (ts.isOuterExpression(node) || ts.isSpreadElement(node)) return within(node.expression);
    if (ts.isArrayLiteralExpression(node) || ts.isTupleTypeNode(node)) return [...node.elements].flatMap(within);
    if (ts.isParenthesizedTypeNode(node) || isReadonly(node)) return within(node.type);
    if (ts.isLiteralTypeNode(node)) return within(node.literal);
    if (ts.isTypeNode(node) && !ts.isTypeQueryNode(node)) return getOccurrences(side, node);
    const name = ts.isTypeQueryNode(node) ? node.exprName : ts.isEntityNameExpression(node) ? node : undefined;
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    const symbol =
        name &&
        (isShorthand ? checker.getShorthandAssignmentValueSymbol(node.parent) : checker.getSymbolAtLocation(name));
    if (!symbol || !(symbol.flags & ts.SymbolFlags.EnumMember))
        return symbol ? getValuesOfSymbol(side, symbol, depth) : [];
    return [{ type: getRegularTypeOfLiteralType(checker.getTypeOfSymbol(symbol)) }];
}

function getLiteralOfNode(checker: ts.TypeChecker, node: LiteralNode): ts.LiteralType {
    const text = getTextOfValue(node);
    if (ts.isStringLiteralLike(node)) return checker.getStringLiteralType(text);
    return getLiteralOfValue(checker, text.endsWith("n") ? ts.parseValidBigInt(text) : Number(text));
}
