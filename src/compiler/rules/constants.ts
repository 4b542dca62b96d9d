// The type of `const ROW = "row"` is a fresh literal, as that of `"untitled"` in `text || "untitled"` is.
// In an expression, such a literal is no suggestion. In a type, such as `typeof ROW | string`, it is one.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { getMembers, isWide, literalFlags, absorbs } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";

/** The operands of a union type, with each fresh literal that a wide member will absorb made regular. */
export function withRegularConstants(side: SideChecker, operands: readonly ts.Type[]): readonly ts.Type[] {
    const members = operands.flatMap(getMembers);
    const wide = members.filter(isWide);
    if (!wide.length) return operands;
    const { getRegularTypeOfLiteralType, mapType } = side.scope;
    // A literal that stays in the union must stay fresh, because that decides whether it widens.
    const regularIfAbsorbed = (member: ts.Type): ts.Type => {
        const regular = member.flags & literalFlags ? getRegularTypeOfLiteralType(member) : member;
        return regular !== member && wide.some(type => absorbs(side, type, regular)) ? regular : member;
    };
    return ts.sameMap(operands, operand =>
        getMembers(operand).some(member => regularIfAbsorbed(member) !== member)
            ? mapType(operand, regularIfAbsorbed)
            : operand,
    );
}

export function absorbConstants(stock: CheckerScope["getUnionType"], side: SideChecker): typeof stock {
    return (types, ...rest) => stock(withRegularConstants(side, types), ...rest);
}
