import ts from "typescript";
import { mayBeTagged } from "../compiler/absorption.ts";
import { getTagContext } from "../compiler/originChecker.ts";
import type { Origins } from "../compiler/origins.ts";
import { hasSuggestTags } from "../compiler/suggest/tags.ts";
import { getMembers, literalFlags, taggableFlags } from "../compiler/taggedTypes.ts";
import type { ServiceScope } from "../upstream/scopes.ts";
import { askOriginChecker } from "./originRequest.ts";
import { appendSummary, summarize, toCodeSpan } from "./summary.ts";

type GetQuickInfo = (fileName: string, position: number, ...rest: unknown[]) => ts.QuickInfo | undefined;

interface Hovered {
    readonly symbol: ts.Symbol | undefined;
    readonly type: ts.Type;
}

export function addSuggestionsToHover(stock: GetQuickInfo, getScope: () => ServiceScope): GetQuickInfo {
    const scope = getScope();
    return (fileName, position, ...rest) => {
        const info = stock(fileName, position, ...rest);
        const { program } = scope;
        if (!info) return info;
        const node = scope.getNodeForQuickInfo(ts.getTouchingPropertyName(scope.getValidSourceFile(fileName), position));
        if (!hasSuggestTags(program) && !mayBeTagged(getHovered(program.getTypeChecker(), node).type, program)) return info;
        const summary = askOriginChecker(scope, (origins, checker) => {
            const hovered = getHovered(checker, node);
            return [summarize(origins, hovered.type), summarizeObjectTypes(origins, hovered.symbol)].filter(Boolean).join("\n\n");
        });
        return summary ? { ...info, documentation: appendSummary(info.documentation, summary) } : info;
    };
}

function getHovered(checker: ts.TypeChecker, node: ts.Node): Hovered {
    const found = ts.getSymbolAtLocationForQuickInfo(node, checker);
    const symbol = found && found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const reference = ts.isQualifiedName(node.parent) && node.parent.right === node ? node.parent.parent : node.parent;
    if (ts.isTypeReferenceNode(reference)) return { symbol, type: checker.getTypeFromTypeNode(reference) };
    const isType = symbol && symbol.flags & ts.SymbolFlags.Type && (!(symbol.flags & ts.SymbolFlags.Value) || ts.isTypeAliasDeclaration(node.parent));
    if (isType) return { symbol, type: checker.getDeclaredTypeOfSymbol(symbol) };
    return { symbol, type: symbol && symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbolAtLocation(symbol, node) : checker.getTypeAtLocation(node) };
}

/** What `@suggest` names beyond literals has no origin set, so it is read from the declaration, and from the aliases that type it. */
export function summarizeObjectTypes(origins: Origins, symbol: ts.Symbol | undefined): string | undefined {
    const { checker, getTypeFromTypeNode, instantiateType } = origins.scope;
    const context = getTagContext(checker);
    if (!context || !symbol) return undefined;
    const tags = [...context.getTags(symbol, "value"), ...getAliasChain(checker, symbol).flatMap(alias => context.getTags(alias, "type"))];
    const types = tags.flatMap(tag => getMembers(instantiateType(getTypeFromTypeNode(tag.typeExpression.type), symbol.links?.mapper)));
    const isShown = (type: ts.Type): boolean => !(type.flags & (literalFlags | taggableFlags | ts.TypeFlags.Never)) && !checker.isArrayType(type) || !!checker.getElementTypeOfArrayType(type)?.symbol;
    const names = [...new Set(types.filter(isShown).map(type => toCodeSpan(checker.typeToString(type))))];
    return names.length ? `Suggested types: ${names.join(", ")}.` : undefined;
}

function getAliasChain(checker: ts.TypeChecker, start: ts.Symbol): ts.Symbol[] {
    const chain = new Set([start]);
    for (const symbol of chain) {
        const declaration = symbol.declarations?.[0];
        const node = declaration && (ts.isTypeAliasDeclaration(declaration) ? declaration.type : ts.isFunctionLike(declaration) ? undefined : ts.getEffectiveTypeAnnotationNode(declaration));
        const next = node && ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
        if (next) chain.add(next.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(next) : next);
    }
    return [...chain];
}
