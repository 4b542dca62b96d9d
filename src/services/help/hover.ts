import ts from "typescript";
import { mayBeOpen } from "../../compiler/origins/absorption.ts";
import { hasSuggestTags } from "../../compiler/suggest/tags.ts";
import type { ServiceScope } from "../../upstream/scopes.ts";
import { getTypeAsDeclared, isMemberWithoutTag } from "../declaredTypes.ts";
import { askOriginChecker } from "../originRequest.ts";
import { summarizeObjectTypes } from "./suggestedObjects.ts";
import { appendSummary, summarize } from "./summary.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

/** The symbol that upstream found for the hover in progress. */
let lastFound: ts.Symbol | undefined;

export function watchHoveredSymbol(stock: typeof ts.getSymbolAtLocationForQuickInfo): typeof stock {
    return (node, checker) => (lastFound = stock(node, checker));
}

export function addSuggestionsToHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        const info = stock(fileName, position, ...rest);
        const found = lastFound;
        lastFound = undefined;
        if (!info) return info;
        const { program } = scope;
        const node = scope.getNodeForQuickInfo(
            ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position),
        );
        const hasTags = hasSuggestTags(program);
        if (!hasTags && !mayBeOpen(getHoveredType(program.getTypeChecker(), node, found), program)) return info;
        const summary = askOriginChecker(scope, (origins, checker) => {
            const declared =
                !hasTags && isMemberWithoutTag(node.parent) && node.parent.name === node
                    ? getTypeAsDeclared(origins, found)
                    : undefined;
            if (declared) return summarize(origins, declared);
            const symbol = ts.getSymbolAtLocationForQuickInfo(node, checker);
            return [summarize(origins, getHoveredType(checker, node, symbol)), summarizeObjectTypes(origins, symbol)]
                .filter(Boolean)
                .join("\n\n");
        });
        return summary ? { ...info, documentation: appendSummary(info.documentation, summary) } : info;
    };
}

function getHoveredType(checker: ts.TypeChecker, node: ts.Node, found: ts.Symbol | undefined): ts.Type {
    const symbol = found && ts.skipAlias(found, checker);
    const reference = ts.isQualifiedName(node.parent) && node.parent.right === node ? node.parent.parent : node.parent;
    if (ts.isTypeReferenceNode(reference)) return checker.getTypeFromTypeNode(reference);
    const isType =
        symbol &&
        symbol.flags & ts.SymbolFlags.Type &&
        (!(symbol.flags & ts.SymbolFlags.Value) || ts.isTypeAliasDeclaration(node.parent));
    if (isType) return checker.getDeclaredTypeOfSymbol(symbol);
    return symbol && symbol.flags & ts.SymbolFlags.Value
        ? checker.getTypeOfSymbolAtLocation(symbol, node)
        : checker.getTypeAtLocation(node);
}
