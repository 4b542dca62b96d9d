// Makes upstream's printer write an open type as its alias. That holds only while `printAliases` runs: errors, emit,
// the API and our own "Also allowed: any string" print the wide type.
import ts from "typescript";
import type { NodeBuilderScope, PlainScope } from "../../upstream/scopes.ts";
import { withoutOrigins } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getAlias } from "./namedTypes.ts";

export function printAliases<T>(side: SideChecker, plain: PlainScope, action: () => T): [T, ts.Type[]] {
    const { printed } = (side.aliasPrinting = { plain, printed: new Set(), links: new Map() });
    try {
        return [action(), [...printed]];
    } finally {
        side.aliasPrinting = undefined;
    }
}

type ToNode = (type: ts.Type | undefined, context: ts.NodeBuilderContext) => ts.TypeNode | undefined;

export function printAlias(stock: ToNode, side: SideChecker, getScope: () => NodeBuilderScope): ToNode {
    return (type, context) => {
        const alias = type && side.aliasPrinting && getAlias(type);
        // Hover on `type Color` shows what it stands for.
        if (!alias || context.flags & ts.NodeBuilderFlags.InTypeAlias) return stock(type, context);
        const { isTypeSymbolAccessible, mapToTypeNodes, symbolToTypeNode } = getScope();
        const takesAnyAlias = context.flags & ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
        if (!takesAnyAlias && !isTypeSymbolAccessible(alias.symbol, context.enclosingDeclaration))
            return stock(type, context);
        side.aliasPrinting!.printed.add(type);
        // Upstream cuts a long text by a running count. It must cut at the same place as in stock's.
        stock(type, context);
        const { approximateLength } = context;
        const node = symbolToTypeNode(
            alias.symbol,
            context,
            ts.SymbolFlags.Type,
            mapToTypeNodes(alias.typeArguments, context),
        );
        context.approximateLength = approximateLength;
        return node;
    };
}

export function useOwnLinks(stock: (node: ts.Node) => object, { aliasPrinting }: SideChecker): typeof stock {
    if (!aliasPrinting) return stock;
    const { links } = aliasPrinting;
    return node => links.get(node) ?? links.set(node, {}).get(node)!;
}

type FormatUnion = (members: readonly ts.Type[], ...rest: unknown[]) => readonly ts.Type[];

/** A union is printed in the order in which its checker met the members. The text must keep stock's order. */
export function printInStockOrder(stock: FormatUnion, side: SideChecker): FormatUnion {
    return (members, ...rest) => {
        const plain = side.scope.host.getCompilerOptions().stableTypeOrdering ? undefined : side.aliasPrinting?.plain;
        const ids = new Map(plain && members.map(member => [member, getPlainId(plain, withoutOrigins(member))]));
        const canSort = plain && ![...ids.values()].includes(undefined);
        return stock(
            canSort ? [...members].sort((first, second) => ids.get(first)! - ids.get(second)!) : members,
            ...rest,
        );
    };
}

function getPlainId(plain: PlainScope, type: ts.Type): number | undefined {
    // Every checker makes its intrinsic types first, in the same order.
    if ("intrinsicName" in type) return type.id;
    const symbol =
        type.aliasSymbol ?? (type.isClassOrInterface() || type.flags & ts.TypeFlags.EnumLike ? type.symbol : undefined);
    const declared = symbol?.declarations?.[0].symbol;
    if (declared)
        return type.aliasTypeArguments
            ? undefined
            : plain.getSymbolLinks(plain.getMergedSymbol(declared)).declaredType?.id;
    if (type.isStringLiteral()) return plain.stringLiteralTypes.get(type.value)?.id;
    return type.isNumberLiteral() ? plain.numberLiteralTypes.get(type.value)?.id : undefined;
}
