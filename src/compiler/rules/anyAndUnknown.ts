// `"a" | "b" | any` is `any`, but its author wrote the literals for the same reason as beside `string`.
import ts from "typescript";

import {
    getLeaves,
    getOpenType,
    isOpen,
    isRegularLiteral,
    isTypeVariable,
    withoutOrigins,
} from "../origins/openTypes.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";

/** JSDoc also writes `any` as `*` or `?`. */
const anyKinds = [
    ts.SyntaxKind.AnyKeyword,
    ts.SyntaxKind.UnknownKeyword,
    ts.SyntaxKind.JSDocAllType,
    ts.SyntaxKind.JSDocUnknownType,
];

/** Only the keyword counts. An `any` that comes from a type argument, an alias or an error says nothing of the kind. */
function hasAnyKeyword(union: ts.UnionTypeNode): boolean {
    return union.types.map(ts.skipTypeParentheses).some(({ kind }) => anyKinds.includes(kind));
}

/** `union` is what upstream made of the node's `operands`. */
export function withLiteralsBesideAny(
    side: SideChecker,
    union: ts.Type,
    node: ts.UnionTypeNode,
    operands: readonly ts.Type[],
): ts.Type | undefined {
    const plain = withoutOrigins(union);
    if ((plain !== side.scope.anyType && plain !== side.scope.unknownType) || !hasAnyKeyword(node)) return undefined;
    const mayHaveLiterals = (leaf: ts.Type): boolean => isRegularLiteral(leaf) || isOpen(leaf) || isTypeVariable(leaf);
    const inputs = operands.filter(type => getLeaves(type).some(mayHaveLiterals));
    const recipe = { key: `any${getSyntaxId(side, node)}`, written: node };
    return inputs.length ? getOpenType(side, plain, inputs, recipe) : undefined;
}

/** Upstream gives a property or an element of `any` the very same type. It must not have the literals of its owner. */
export function forgetOwnersLiterals(stock: (...args: (ts.Type | undefined)[]) => ts.Type | undefined): typeof stock {
    const isOpenAny = (argument: ts.Type | undefined): argument is ts.Type =>
        typeof argument === "object" && "plainForm" in argument && !!(argument.flags & ts.TypeFlags.Any);
    return (...args) => {
        const result = stock(...args);
        return isOpenAny(result) && args.includes(result) ? withoutOrigins(result) : result;
    };
}

/** Narrowing takes `unknown` apart, and a join puts a plain one together again. */
export function keepLiteralsOfUnknown(
    stock: (reference: ts.Node, declaredType: ts.Type, ...rest: unknown[]) => ts.Type,
): typeof stock {
    return (reference, declaredType, ...rest) => {
        const type = stock(reference, declaredType, ...rest);
        return declaredType.flags & ts.TypeFlags.Unknown && type === withoutOrigins(declaredType) ? declaredType : type;
    };
}
