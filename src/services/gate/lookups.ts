// The indexed access types that compute nothing.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { getHeritage } from "./heritage.ts";
import { namesTypeParameter } from "./typeParameters.ts";

/** The `Extra[keyof Extra]` that leaves room for augmentations, as in `ReactNode`, while there are none. */
export function isEmptyLookup({ scope }: Ledger, node: ts.IndexedAccessTypeNode): boolean {
    const object = scope.getNodeLinks(node.objectType).resolvedType;
    return !!object?.isClassOrInterface() && object.members?.size === 0 && object.indexInfos?.length === 0;
}

/** The declaration whose annotation `Props["size"]` stands for, if it does so in every checker. */
export function getLookedUpProperty(
    ledger: Ledger,
    { objectType, indexType }: ts.IndexedAccessTypeNode,
): ts.PropertySignature | ts.PropertyDeclaration | undefined {
    const key = ts.isLiteralTypeNode(indexType) ? indexType.literal : undefined;
    if (!key || !ts.isStringLiteralLike(key)) return undefined;
    const { resolvedSymbol, resolvedType: object } = ledger.scope.getNodeLinks(objectType);
    // An alias or a base could compute another object from a closed union.
    const isNamed = object?.isClassOrInterface() && object.symbol === resolvedSymbol;
    if (!isNamed || !getHeritage(ledger, object.symbol)) return undefined;
    const [property, ...others] = object.members?.get(ts.escapeLeadingUnderscores(key.text))?.declarations ?? [];
    if (!property || others.length) return undefined;
    if (!ts.isPropertySignature(property) && !ts.isPropertyDeclaration(property)) return undefined;
    return property.type && !namesTypeParameter(ledger, property.type) ? property : undefined;
}
