// In `Loose<"small" | "large">`, only the reference knows how the argument was written.
import ts from "typescript";
import { replaceMembers } from "../origins/members.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import { getAllLiterals, getValueKey, type OriginLiteral } from "../origins/originSets.ts";
import { getOpenType, isRegularLiteral, isOpen, type Recipe } from "../origins/openTypes.ts";
import { getOrderHints, withOrderHint } from "../origins/workarounds.ts";
import { getOccurrences } from "../origins/writtenOrder.ts";

type GetAliasReference = (node: ts.NodeWithTypeArguments, symbol: ts.Symbol) => ts.Type;

export function keepArgumentOrder(stock: GetAliasReference, side: SideChecker): GetAliasReference {
    return (node, symbol) => {
        const type = stock(node, symbol);
        const written = node.typeArguments?.filter(mayWriteLiterals);
        if (!written?.length) return type;
        const recipe = inArgumentOrder(side, node, written);
        const hints = getOrderHints(type);
        const hinted = hints.length ? withOrderHint(side, type, hints, recipe) : type;
        return replaceMembers(side, hinted, member =>
            isOpen(member) ? getOpenType(side, member.plainForm, [member], recipe) : member,
        );
    };
}

/** `"a" | "b"`, `"a"`, `keyof T`, `typeof A` or `T[K]`. An alias needs no help, since its type knows it. */
function mayWriteLiterals(node: ts.TypeNode): boolean {
    const tests = [
        ts.isUnionTypeNode,
        ts.isLiteralTypeNode,
        ts.isTypeOperatorNode,
        ts.isTypeQueryNode,
        ts.isIndexedAccessTypeNode,
    ];
    return tests.some(test => test(node));
}

/** The arguments' literals change places among themselves; the alias's own stay where they are. */
function inArgumentOrder(side: SideChecker, node: ts.Node, written: readonly ts.TypeNode[]): Recipe {
    return {
        key: `arguments${getSyntaxId(side, node)}`,
        keepsAlias: true,
        derive(inputs) {
            const { literals, isCut } = getAllLiterals(side, inputs);
            const present = new Map(literals.map(literal => [getValueKey(literal.type), literal]));
            const moved = new Map<string | number, OriginLiteral>();
            for (const { type, comment, sources } of written.flatMap(argument => getOccurrences(side, argument))) {
                const key = isRegularLiteral(type) ? getValueKey(type) : undefined;
                const own = key === undefined || moved.has(key) ? undefined : present.get(key);
                // In `Extract<Color, "red">`, the argument only picks a literal that has its source elsewhere.
                if (own)
                    moved.set(key!, own.sources?.length ? own : { ...own, comment: comment ?? own.comment, sources });
            }
            const inOrder = [...moved.values()].reverse();
            return {
                literals: literals.map(literal => (moved.has(getValueKey(literal.type)) ? inOrder.pop()! : literal)),
                isCut,
            };
        },
    };
}
