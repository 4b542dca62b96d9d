// Judges a written type from its syntax, and from the names that the plain checker has resolved in it.
import ts from "typescript";
import { type CheckerFacts, getUsedTags } from "../../compiler/checkers/facts.ts";
import { getAllTags } from "../../compiler/suggest/syntheticTags.ts";
import { isWrapperName } from "../../compiler/origins/workarounds.ts";
import { isObjectTypeNode } from "../../compiler/memberNodes.ts";
import { getAliasedNode } from "../../compiler/origins/writtenOrder.ts";
import { getTagsOfDeclaration } from "../../compiler/suggest/sideTags.ts";

/** The written types whose union is a position's type. Empty where nothing is expected, and `undefined` where unknown. */
export type Annotations = readonly ts.Node[] | undefined;

/** `string` and `"a" | Props` are plain, and `"a" | string` is open. What may differ in the twin is computed. */
type Kind = "plain" | "open" | "computed";

const wideKinds = new Set([
    ts.SyntaxKind.StringKeyword,
    ts.SyntaxKind.NumberKeyword,
    ts.SyntaxKind.BigIntKeyword,
    ts.SyntaxKind.AnyKeyword,
    ts.SyntaxKind.UnknownKeyword,
]);

export function hasTag(
    { scope }: { readonly scope: { readonly host: ts.Program } },
    declarations: readonly ts.Node[] = [],
): boolean {
    return declarations.some(declaration => getTagsOfDeclaration(scope.host, declaration).length);
}

/** What has suggestions among the types that the plain checker has resolved so far, and in the file's own tags. */
export function getMet(facts: CheckerFacts, file: ts.SourceFile): "nothing" | "builtInValues" | "more" {
    if (facts.hasOpenUnions || getAllTags(file).length) return "more";
    const tags = getUsedTags(facts);
    return !tags.length ? "nothing" : tags.every(({ match }) => match?.isBuiltIn) ? "builtInValues" : "more";
}

export function classify(facts: CheckerFacts, annotations: readonly ts.Node[]): Kind {
    const members = takeApart(facts, annotations);
    if (!members) return "computed";
    return members.some(isLiteralNode) && members.some(isWideNode) ? "open" : "plain";
}

function isWideNode(member: ts.Node): boolean {
    return wideKinds.has(member.kind) || (ts.isInterfaceDeclaration(member) && isWrapperName(member.name.text));
}

function isLiteralNode(member: ts.Node): boolean {
    if (ts.isEnumDeclaration(member) || ts.isEnumMember(member)) return true;
    return (
        ts.isLiteralTypeNode(member) &&
        (ts.isLiteralExpression(member.literal) || ts.isPrefixUnaryExpression(member.literal))
    );
}

/** The nodes and all their parts, through aliases. Nothing if a type operator, a type parameter or a tag takes part. */
export function takeApart(facts: CheckerFacts, annotations: readonly ts.Node[]): ts.Node[] | undefined {
    const nodes = new Set(annotations);
    for (const node of nodes) {
        const parts = getParts(facts, node);
        if (!parts) return undefined;
        for (const part of parts) nodes.add(part);
    }
    return [...nodes];
}

/** Empty for a type that is not made of others. */
function getParts(facts: CheckerFacts, node: ts.Node): Annotations {
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types;
    if (ts.isParenthesizedTypeNode(node)) return [node.type];
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) return getReferenced(facts, node);
    // `interface Props extends Omit<Base, Key>` has computed members.
    if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) return getBases(node);
    if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword ? undefined : [];
    const isKeyword = ts.isKeyword(node.kind) && node.kind !== ts.SyntaxKind.IntrinsicKeyword;
    const isNamespace = ts.isModuleDeclaration(node) || ts.isSourceFile(node);
    return isKeyword || isObjectTypeNode(node) || isNamespace || ts.isLiteralTypeNode(node) || isLiteralNode(node)
        ? []
        : undefined;
}

function getBases(node: ts.InterfaceDeclaration | ts.ClassDeclaration): Annotations {
    // In JavaScript, `@extends` may name another base.
    if (ts.isInJSFile(node)) return undefined;
    return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
}

function getReferenced(facts: CheckerFacts, node: ts.NodeWithTypeArguments): Annotations {
    const symbol = facts.scope.getNodeLinks(node).resolvedSymbol;
    if (!symbol?.declarations || hasTag(facts, symbol.declarations)) return undefined;
    if (symbol.flags & ts.SymbolFlags.TypeAlias) {
        const aliased = symbol.declarations.map(getAliasedNode).find(Boolean);
        return aliased && [aliased];
    }
    // `interface Window` shares its symbol with `declare var Window`.
    const declarations = symbol.declarations.filter(declaration => !ts.isVariableDeclaration(declaration));
    return declarations.length ? declarations : undefined;
}
