// A union is stock's union of the plain forms, with the origins then put back into its members.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { addToGroup } from "../groups.ts";
import { unorderedJoin } from "../origins/joins.ts";
import { replaceMembers } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getPlainForm, getPlainForms, mergeForms } from "../origins/plainForms.ts";
import {
    absorbs,
    getMembers,
    getOpenType,
    isRegularLiteral,
    isWide,
    openableFlags,
    patternFlags,
    type Recipe,
} from "../origins/openTypes.ts";
import { getAbsorbedPatternInputs } from "./templates.ts";

type GetUnionType = CheckerScope["getUnionType"];

export function keepAbsorbed(stock: GetUnionType, side: SideChecker): GetUnionType {
    return (types, reduction, aliasSymbol, aliasTypeArguments, origin) => {
        const plainTypes = getPlainForms(types, side);
        const union = stock(plainTypes, reduction, aliasSymbol, aliasTypeArguments, origin);
        return plainTypes === types && !getMembers(union).some(isWide)
            ? union
            : restoreOrigins(side, union, types, { fewestLiterals: 1, join: unorderedJoin });
    };
}

/** In an expression, one literal is only a value, as the `""` of `text && other` is. It takes two to be a vocabulary. */
export function absorbVocabulariesOnly(stock: GetUnionType, side: SideChecker): GetUnionType {
    return (types, reduction) => combineValues(side, stock(types, reduction), types);
}

/** `result` is made of the values' types, or is one of them; give it the origins of all. */
export function combineValues(side: SideChecker, result: ts.Type, types: readonly ts.Type[]): ts.Type {
    return types.length < 2 ? result : restoreOrigins(side, getPlainForm(result, side), types, { fewestLiterals: 2 });
}

/** Hands each member of `union` its other forms among the operands, and each wide member the literals that it absorbed. */
function restoreOrigins(
    side: SideChecker,
    union: ts.Type,
    operands: readonly ts.Type[],
    { fewestLiterals, join }: { fewestLiterals: number; join?: Recipe },
): ts.Type {
    const { scope } = side;
    const members = getMembers(union);
    const wideMembers = members.filter(isWide);
    const inputsByMember = new Map<ts.Type, ts.Type[]>();
    for (const operand of operands) {
        const absorbed = new Map<ts.Type, ts.Type[]>();
        for (const type of getMembers(operand)) {
            const plain = getPlainForm(type, side);
            const isLiteral = isRegularLiteral(type);
            if (!(isLiteral || type.flags & patternFlags) || scope.containsType(members, type)) {
                if (plain !== type) addToGroup(inputsByMember, plain, type);
                continue;
            }
            const owner = wideMembers.find(wide => absorbs(side, wide, type));
            if (!owner) continue;
            if (isLiteral) addToGroup(absorbed, owner, type);
            else for (const input of getAbsorbedPatternInputs(side, type)) addToGroup(inputsByMember, owner, input);
        }
        for (const [owner, literals] of absorbed) {
            if (literals.length >= fewestLiterals)
                addToGroup(inputsByMember, owner, getSubset(side, operand, literals));
        }
    }
    if (inputsByMember.size === 0) return union;
    return replaceMembers(side, union, member => {
        const inputs = inputsByMember.get(member);
        if (!inputs) return member;
        if (!(member.flags & openableFlags)) return mergeForms(side, member, inputs);
        const distinct = [...new Set(inputs)];
        return getOpenType(side, member, distinct, distinct.length > 1 ? join : undefined);
    });
}

/** A closed union that was absorbed whole is shared as it is. */
function getSubset({ scope }: SideChecker, operand: ts.Type, literals: readonly ts.Type[]): ts.Type {
    if (literals.length === getMembers(operand).length) return operand;
    const kept = new Set(literals);
    return scope.filterType(operand, member => kept.has(member));
}
