// The plain checker meets a long chain of aliases from its start, as it checks the file. The origin checker meets it
// from its end, at a request, and would recurse once for each link. So past some depth, it resolves the far end first.
import ts from "typescript";
import { getMemberNodes } from "../memberNodes.ts";
import type { SideChecker } from "./sideChecker.ts";

const maxDepth = 50;

export function resolveChainsFromTheirStart(stock: (symbol: ts.Symbol) => ts.Type, side: SideChecker): typeof stock {
    let depth = 0;
    return symbol => {
        depth++;
        if (depth === maxDepth) for (const link of getUnresolvedLinks(side, symbol)) stock(link);
        const type = stock(symbol);
        depth--;
        return type;
    };
}

/** The aliases that resolving `end` would resolve through its union members, each after those that it needs. */
function getUnresolvedLinks({ scope }: SideChecker, end: ts.Symbol): ts.Symbol[] {
    const ordered: ts.Symbol[] = [];
    const seen = new Set<ts.Symbol>();
    const pending = [{ symbol: end, isExpanded: false }];
    for (let next = pending.pop(); next; next = pending.pop()) {
        const { symbol, isExpanded } = next;
        if (isExpanded) ordered.push(symbol);
        const declaration = symbol.declarations?.find(ts.isTypeAliasDeclaration);
        if (seen.has(symbol) || !declaration || scope.getSymbolLinks(symbol).declaredType) continue;
        seen.add(symbol);
        pending.push({ symbol, isExpanded: true });
        for (const member of getMemberNodes(declaration.type).filter(ts.isTypeReferenceNode).reverse()) {
            const link = scope.resolveEntityName(member.typeName, ts.SymbolFlags.Type, true);
            if (link) pending.push({ symbol: link, isExpanded: false });
        }
    }
    return ordered.slice(0, -1);
}
