// What a written type could give, judged from its syntax and from the names that the plain checker has resolved in it.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { getAliasedNode } from "../../compiler/origins/writtenOrder.ts";
import { getTagsBySubject } from "../../compiler/suggest/sideTags.ts";
import { getHeritage } from "./heritage.ts";
import { getLookedUpProperty, isEmptyLookup } from "./lookups.ts";

/** Bit flags. */
export const Traits = {
    none: 0,
    literals: 1,
    wide: 2,
    /** A type operator takes part, so an origin set may not be exact. */
    computed: 4,
    /** It names a type parameter that the annotation does not fill in. */
    generic: 8,
    tagged: 16,
} as const;

type Follow = (node: ts.Node | undefined) => void;

const wideKeywords = new Set([ts.SyntaxKind.StringKeyword, ts.SyntaxKind.NumberKeyword, ts.SyntaxKind.BigIntKeyword]);
const operators = new Set([
    ts.SyntaxKind.ConditionalType,
    ts.SyntaxKind.IndexedAccessType,
    ts.SyntaxKind.TypeQuery,
    ts.SyntaxKind.ImportType,
    ts.SyntaxKind.IntrinsicKeyword,
]);
/** What is inside these is another position's business. */
const objectKinds = new Set([
    ts.SyntaxKind.TypeLiteral,
    ts.SyntaxKind.MappedType,
    ts.SyntaxKind.FunctionType,
    ts.SyntaxKind.ConstructorType,
    ts.SyntaxKind.JSDocFunctionType,
    ts.SyntaxKind.JSDocTypeLiteral,
    ts.SyntaxKind.TypePredicate,
]);

export function canSuggest(traits: number): boolean {
    const isOpenUnion = traits & Traits.literals && traits & Traits.wide;
    return !!(isOpenUnion || traits & (Traits.computed | Traits.generic | Traits.tagged));
}

export function hasTag({ program }: Ledger, declarations: readonly ts.Node[] | undefined): boolean {
    const tags = getTagsBySubject(program);
    return tags.size > 0 && !!declarations?.some(declaration => tags.has(declaration));
}

/** The traits of the types together, and of their elements. `filledIn` has the declarations whose type parameters are given. */
export function getTraits(ledger: Ledger, nodes: readonly ts.Node[], filledIn = new Set<ts.Node>()): number {
    let traits: number = Traits.none;
    const pending = [...nodes];
    const seen = new Set(nodes);
    const follow: Follow = node => {
        if (!node || seen.has(node)) return;
        seen.add(node);
        pending.push(node);
    };
    for (let node = pending.pop(); node; node = pending.pop()) {
        if (ts.isTypeReferenceNode(node)) traits |= visitReference(ledger, node, filledIn, follow);
        else if (ts.isLiteralTypeNode(node)) traits |= isSuggestible(node.literal) ? Traits.literals : Traits.none;
        else if (wideKeywords.has(node.kind)) traits |= Traits.wide;
        else if (ts.isIndexedAccessTypeNode(node)) traits |= visitLookup(ledger, node, follow);
        else if (isComputed(node)) traits |= Traits.computed;
        else if (ts.isTemplateLiteralTypeNode(node)) traits |= Traits.wide;
        else if (!objectKinds.has(node.kind)) ts.forEachChild(node, follow);
    }
    return traits;
}

function visitLookup(ledger: Ledger, node: ts.IndexedAccessTypeNode, follow: Follow): number {
    if (isEmptyLookup(ledger, node)) return Traits.none;
    const property = getLookedUpProperty(ledger, node);
    if (!property || hasTag(ledger, [property])) return Traits.computed;
    follow(property.type);
    return Traits.none;
}

function isSuggestible({ kind }: ts.Node): boolean {
    return (
        kind !== ts.SyntaxKind.NullKeyword && kind !== ts.SyntaxKind.TrueKeyword && kind !== ts.SyntaxKind.FalseKeyword
    );
}

function isComputed(node: ts.Node): boolean {
    // It maps over the elements where it is given a list.
    if (ts.isMappedTypeNode(node)) return !!node.typeParameter.constraint && isComputed(node.typeParameter.constraint);
    if (ts.isTypeOperatorNode(node)) return node.operator === ts.SyntaxKind.KeyOfKeyword;
    if (ts.isTemplateLiteralTypeNode(node)) return node.templateSpans.some(({ type }) => !wideKeywords.has(type.kind));
    return operators.has(node.kind);
}

function visitReference(ledger: Ledger, node: ts.TypeReferenceNode, filledIn: Set<ts.Node>, follow: Follow): number {
    const symbol = ledger.scope.getNodeLinks(node).resolvedSymbol;
    const declaration = symbol?.declarations?.find(getAliasedNode) ?? symbol?.declarations?.[0];
    if (!symbol || !declaration) return Traits.computed;
    if (symbol.flags & (ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember)) return Traits.literals;
    const tagged = hasTag(ledger, symbol.declarations) ? Traits.tagged : Traits.none;
    if (symbol.flags & ts.SymbolFlags.TypeParameter)
        return tagged | (filledIn.has(declaration.parent) ? Traits.none : Traits.generic);
    const isAlias = symbol.flags & ts.SymbolFlags.TypeAlias;
    if (isAlias || symbol.name === "Array" || symbol.name === "ReadonlyArray") node.typeArguments?.forEach(follow);
    if (isAlias && !filledIn.has(declaration)) {
        filledIn.add(declaration);
        follow(getAliasedNode(declaration));
        if (ts.isTypeAliasDeclaration(declaration))
            declaration.typeParameters?.forEach(parameter => follow(parameter.default));
    }
    return tagged;
}

/** The traits of all the type arguments that a class or interface gives to what it inherits. */
export function getHeritageTraits(ledger: Ledger, holder: ts.Type): number {
    const heritage = getHeritage(ledger, holder.symbol);
    return heritage ? getTraits(ledger, heritage.typeArguments, heritage.declarations) : Traits.computed;
}
