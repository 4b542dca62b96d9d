// Only the syntax has a union's order and doc comments, so a union that is written down points to its node.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { nameInstance } from "../aliases/namedTypes.ts";
import { replaceMembers } from "../origins/members.ts";
import { getMembers, getOpenType, isOpen, isTypeVariable, patternFlags, type Recipe } from "../origins/openTypes.ts";
import { getLiteralsOfOccurrences } from "../origins/originSets.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import { getOrderHints, mayHaveWorkaround, withOrderHint } from "../origins/workarounds.ts";
import { getWrittenMember } from "../origins/writtenOrder.ts";
import { withLiteralsBesideAny } from "./anyAndUnknown.ts";
import { withRegularConstants } from "./constants.ts";
import type { Instantiate } from "./instantiation.ts";

type GetUnionType = CheckerScope["getUnionType"];

export function recordWrittenUnion(stock: GetUnionType, side: SideChecker, node: ts.UnionTypeNode): GetUnionType {
    return (operands, reduction, aliasSymbol, aliasTypeArguments) => {
        const types = withRegularConstants(side, operands);
        const union = stock(types, reduction, aliasSymbol, aliasTypeArguments);
        return withLiteralsBesideAny(side, union, node, types) ?? pointToNode(side, union, node, types, () => types);
    };
}

/** `"px" | "em" | E` becomes open only when it is instantiated, from members that upstream has sorted its own way. */
export function recordInstantiatedUnion(stock: Instantiate, side: SideChecker): Instantiate {
    const { scope } = side;
    return (type, mapper, aliasSymbol, aliasTypeArguments) => {
        const result = stock(type, mapper, aliasSymbol, aliasTypeArguments);
        const written = type.flags & ts.TypeFlags.Union ? side.genericUnions.get(type) : undefined;
        if (!written) return result;
        const getOperands = (): ts.Type[] => written.operands.map(operand => scope.instantiateType(operand, mapper));
        const unchanged = getMembers(type).some(isOpen) ? [result] : [];
        return nameInstance(side, type, pointToNode(side, result, written.node, unchanged, getOperands), mapper);
    };
}

/** The open members of `unchanged` have absorbed nothing here. */
function pointToNode(
    side: SideChecker,
    union: ts.Type,
    node: ts.UnionTypeNode,
    unchanged: readonly ts.Type[],
    getOperands: () => readonly ts.Type[],
): ts.Type {
    const members = getMembers(union);
    let result = union;
    if (members.some(isOpen)) {
        // Only this node says in which order the patterns of several templates stand.
        const joinsPatterns = unchanged.filter(type => getMembers(type).some(isOpenPattern)).length > 1;
        const inherited = new Set(joinsPatterns ? [] : unchanged.flatMap(getMembers));
        const recipe = { key: `union${getSyntaxId(side, node)}`, written: node };
        result = replaceMembers(side, union, member =>
            isOpen(member) && !inherited.has(member) ? getOpenType(side, member.plainForm, [member], recipe) : member,
        );
    }
    if (members.some(isTypeVariable)) {
        if (result.isUnion() && !side.genericUnions.has(result))
            side.genericUnions.set(result, { node, operands: getOperands() });
        return result;
    }
    return mayHaveWorkaround(members) ? withOrderHint(side, result, getOperands(), inMemberOrder(side, node)) : result;
}

function isOpenPattern(type: ts.Type): boolean {
    return isOpen(type) && !!(type.flags & patternFlags);
}

/** Inputs: the type of each member of the node. */
function inMemberOrder(side: SideChecker, node: ts.UnionTypeNode): Recipe {
    return {
        key: `members${getSyntaxId(side, node)}`,
        derive(operands) {
            const occurrences = operands.flatMap((operand, index) => {
                const hints = getOrderHints(operand).map(type => ({ type }));
                return [...hints, ...getWrittenMember(side, node, index), { type: operand }];
            });
            return getLiteralsOfOccurrences(side, occurrences);
        },
    };
}
