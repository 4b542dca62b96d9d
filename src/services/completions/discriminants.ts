import ts from "typescript";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import { getAllLiterals, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";

/**
 * The type of the discriminant in `{ kind: "|" }`, across a union of objects. Upstream picks members by the text typed so far,
 * which a catch-all member always matches, and so loses the others. Here only the other properties pick.
 */
export function getDiscriminantType({ scope }: SideChecker, literal: ts.StringLiteralLike): ts.Type | undefined {
    const { checker } = scope;
    const property = ts.walkUpParentheses(literal.parent);
    if (!ts.isPropertyAssignment(property) || !("text" in property.name)) return undefined;
    const contextual = checker.getContextualType(property.parent);
    const union = contextual && (checker.getBaseConstraintOfType(contextual) ?? contextual);
    if (!union?.isUnion()) return undefined;

    const typeOf = (member: ts.Type, name: ts.PropertyName): ts.Type | undefined => {
        const symbol =
            "text" in name && !(member.flags & ts.InternalTypeFlags.Primitive)
                ? member.getProperty(name.text)
                : undefined;
        return symbol && checker.getTypeOfSymbol(symbol);
    };
    const others = property.parent.properties
        .filter(ts.isPropertyAssignment)
        .filter(other => other !== property && isUnitExpression(other.initializer));
    const fitsOthers = (member: ts.Type): boolean =>
        others.every(({ name, initializer }) => {
            const type = typeOf(member, name);
            return !type || checker.isTypeAssignableTo(scope.getTypeOfExpression(initializer), type);
        });
    const discriminated = union.types.filter(member => typeOf(member, property.name));
    return discriminated.length < 2
        ? undefined
        : scope.getUnionType(discriminated.filter(fitsOthers).map(member => typeOf(member, property.name)!));
}

/**
 * In `{ kind: Uppercase<Color> } | { kind: "none" }`, the pattern does not absorb `"none"`, so that is no origin literal.
 * Upstream loses it all the same, because the text typed so far picks the first member.
 */
export function withOtherDiscriminants(
    side: SideChecker,
    literal: ts.StringLiteralLike,
    suggested: readonly OriginLiteral[],
): readonly OriginLiteral[] {
    const discriminant = suggested.length ? getDiscriminantType(side, literal) : undefined;
    if (!discriminant) return suggested;
    const members = new Set(getMembers(discriminant));
    const values = new Set(suggested.map(({ type }) => type.value));
    const others = getAllLiterals(side, [discriminant]).literals.filter(
        ({ type }) => type.isStringLiteral() && members.has(type) && !values.has(type.value),
    );
    return [...suggested, ...others];
}

function isUnitExpression(node: ts.Expression): boolean {
    return (
        ts.isLiteralExpression(node) ||
        ts.isEntityNameExpression(node) ||
        node.kind === ts.SyntaxKind.TrueKeyword ||
        node.kind === ts.SyntaxKind.FalseKeyword
    );
}
