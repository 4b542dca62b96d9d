// The closed twin is stock, but a union keeps its literals and drops the wide type beside them. So it answers as stock
// would for the closed union, however a type is computed from that.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import {
    absorbs,
    getMembers,
    isRegularLiteral,
    isWide,
    openableFlags,
    patternFlags,
    sharesDomain,
} from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getDisguisedType, mayHaveWorkaround } from "../origins/workarounds.ts";
import { createAliasOfNode } from "../origins/writtenOrder.ts";
import { withRegularConstants } from "../rules/constants.ts";

type GetUnionType = CheckerScope["getUnionType"];

export function closeUnions(stock: GetUnionType, twin: SideChecker): GetUnionType {
    return (types, reduction, aliasSymbol, aliasTypeArguments, origin) => {
        const closed = reduction === ts.UnionReduction.None ? types : dropWideTypes(twin, types);
        return stock(closed, reduction, aliasSymbol, aliasTypeArguments, origin);
    };
}

function dropWideTypes(twin: SideChecker, operands: readonly ts.Type[]): readonly ts.Type[] {
    const { scope } = twin;
    const members = operands.flatMap(getMembers);
    if (!members.some(isWide) && !mayHaveWorkaround(members)) return operands;
    const known = members.filter(member => isRegularLiteral(member) || isGenericPattern(twin, member));
    if (!known.length) return operands;
    const dropped = new Set(members.filter(member => absorbsAny(twin, member, known)));
    if (!dropped.size) return operands;
    // `keyof` a string index signature is `string | number`, and both would select that signature.
    const kept = operands.filter(operand => operand !== scope.stringOrNumberType || !dropped.has(scope.stringType));
    return kept.map(operand => scope.filterType(operand, member => !dropped.has(member)));
}

/** It may yet be instantiated to literals. */
function isGenericPattern({ scope }: SideChecker, type: ts.Type): boolean {
    return !!(type.flags & patternFlags) && !scope.isPatternLiteralType(type);
}

function absorbsAny(twin: SideChecker, member: ts.Type, known: readonly ts.Type[]): boolean {
    const wide = getDisguisedType(twin, member) ?? member;
    if (!isWide(wide) || isGenericPattern(twin, wide)) return false;
    return known.some(type => absorbs(twin, wide, type));
}

/** A union that was closed keeps its written order and its doc comments. */
export function nameWrittenUnion(stock: GetUnionType, twin: SideChecker, node: ts.UnionTypeNode): GetUnionType {
    return (operands, reduction, aliasSymbol, aliasTypeArguments) => {
        const types = withRegularConstants(twin, operands);
        if (aliasSymbol || dropWideTypes(twin, types) === types)
            return stock(types, reduction, aliasSymbol, aliasTypeArguments);
        return stock(types, reduction, createAliasOfNode(twin, node));
    };
}

/** In an expression, one literal is only a value, and closes nothing. */
export function closeOnVocabulariesOnly(stock: GetUnionType, twin: SideChecker): GetUnionType {
    const isVocabulary = (operand: ts.Type): boolean => getMembers(operand).filter(isRegularLiteral).length > 1;
    return (types, reduction) => stock(absorbLiterals(twin, types, isVocabulary), reduction);
}

/** After `text === color`, upstream narrows `text` to the literals of `color`. In the real type it stays plain `string`. */
export function compareWithoutClosing(
    stock: (type: ts.Type, operator: ts.SyntaxKind, value: ts.Expression, assumeTrue: boolean) => ts.Type,
    { scope }: SideChecker,
): typeof stock {
    return (type, operator, value, assumeTrue) => {
        const narrowed = stock(type, operator, value, assumeTrue);
        const isClosedByValue = narrowed !== type && getMembers(type).some(({ flags }) => flags & openableFlags);
        return isClosedByValue && getMembers(narrowed).some(isRegularLiteral) && !ts.isLiteralExpression(value)
            ? scope.checker.getBaseTypeOfLiteralType(narrowed)
            : narrowed;
    };
}

/** After `if (s === "a")`, joining `"a"` and `string` must give plain `string`. */
export function closeNothing(stock: GetUnionType, twin: SideChecker): GetUnionType {
    return (types, reduction) =>
        stock(
            absorbLiterals(twin, types, () => false),
            reduction,
        );
}

/** Takes out the literals that stock would absorb, but for those of the operands that are spared. */
function absorbLiterals(
    { scope }: SideChecker,
    operands: readonly ts.Type[],
    isSpared: (operand: ts.Type) => boolean,
): readonly ts.Type[] {
    const wide = operands.flatMap(getMembers).filter(member => isWide(member) && !(member.flags & patternFlags));
    if (!wide.length) return operands;
    const isKept = (member: ts.Type): boolean => !member.isLiteral() || !wide.some(type => sharesDomain(type, member));
    return operands.map(operand => (isSpared(operand) ? operand : scope.filterType(operand, isKept)));
}
