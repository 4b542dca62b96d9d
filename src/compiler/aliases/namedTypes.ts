// A closed union remembers its alias, so the editor prints `Color[]`. Here an open type gets to remember its alias too.
import ts from "typescript";
import { getMembers, getOpenType, isOpen, isTypeVariable, isWide, withoutOrigins } from "../origins/openTypes.ts";
import { getSyntaxId, type SideChecker } from "../origins/sideChecker.ts";
import { getAliasedNode } from "../origins/writtenOrder.ts";
import { getWrittenAttachments } from "../attachments/writtenAttachments.ts";

export interface Alias {
    readonly symbol: ts.Symbol;
    readonly typeArguments: readonly ts.Type[];
}

/** Whether the alias may stand for an open type: its declared type is wide, or may become so, as `T | string` may. */
function canName(symbol: ts.Symbol, declared: ts.Type): boolean {
    const members = getMembers(declared);
    if (!members.some(isWide) || (members.length > 1 && !members.some(isTypeVariable))) return false;
    const node = getAliasedNode(symbol.declarations?.[0]);
    // `type Id = string` is open only by a tag.
    return !!node && (!ts.isKeyword(node.kind) || getWrittenAttachments(ts.getSourceFileOfNode(node)).length > 0);
}

/** The inputs are the open type, and then the alias's type arguments, so that those are instantiated with it. */
export function withAlias(side: SideChecker, type: ts.Type, { symbol, typeArguments }: Alias): ts.Type {
    if (!isOpen(type) || !isWide(type)) return type;
    const recipe = { key: `alias${getSyntaxId(side, symbol.declarations![0])}`, alias: symbol };
    return getOpenType(side, type.plainForm, [type, ...typeArguments], recipe);
}

export function nameDeclaredType(stock: (symbol: ts.Symbol) => ts.Type, side: SideChecker): typeof stock {
    return symbol => {
        const type = stock(symbol);
        if (!isOpen(type) || !canName(symbol, type)) return type;
        // After `type Tint = Color`, a closed union is still printed as `Color`.
        const node = ts.skipTypeParentheses(getAliasedNode(symbol.declarations?.[0])!);
        if (getAlias(type) && ts.isTypeReferenceNode(node) && !node.typeArguments) return type;
        return withAlias(side, type, { symbol, typeArguments: side.scope.getSymbolLinks(symbol).typeParameters ?? [] });
    };
}

/** `Loose<T>` is a union with an alias until it is instantiated to an open type. */
export function nameInstance(side: SideChecker, generic: ts.Type, instance: ts.Type, mapper: ts.TypeMapper): ts.Type {
    const { scope } = side;
    const { aliasSymbol: symbol, aliasTypeArguments = [] } = generic;
    if (!symbol || !isOpen(instance) || !canName(symbol, scope.checker.getDeclaredTypeOfSymbol(symbol)))
        return instance;
    return withAlias(side, instance, {
        symbol,
        typeArguments: aliasTypeArguments.map(type => scope.instantiateType(type, mapper)),
    });
}

/** Nothing for `Color | "green"`, or for a `Color` that was narrowed. */
export function getAlias(type: ts.Type): Alias | undefined {
    if (!isOpen(type)) return undefined;
    const {
        recipe,
        originInputs: [first, ...others],
    } = type;
    if (recipe?.alias) return { symbol: recipe.alias, typeArguments: others };
    const addsOnlyTags = !recipe && others.every(other => isOpen(other) && other.recipe?.attached);
    const isSameType = recipe?.keepsAlias || (recipe?.written && !others.length) || addsOnlyTags;
    return isSameType && first && withoutOrigins(first) === type.plainForm ? getAlias(first) : undefined;
}

/** The checkers that have resolved an alias that may stand for an open type. Until one has, it prints none. */
const checkersWithAliases = new WeakSet<ts.TypeChecker>();

export function noteAlias(stock: (node: ts.Node) => ts.Type, symbol: ts.Symbol): typeof stock {
    return node => {
        const declared = stock(node);
        if (canName(symbol, declared)) checkersWithAliases.add(declared.checker);
        return declared;
    };
}

export function mayHaveLostAlias(checker: ts.TypeChecker): boolean {
    return checkersWithAliases.has(checker);
}
