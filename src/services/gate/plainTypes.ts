// What a type of the plain checker could be to a side checker. Only fields are read, so that nothing is resolved.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";
import { getLeaves, getMembers, isWide, openableFlags, wideFlags } from "../../compiler/origins/openTypes.ts";
import { hasAnyTags } from "../../compiler/suggest/sideTags.ts";
import { hasTag } from "./annotations.ts";

/** False only if nothing that the plain checker has resolved has suggestions. It may not have resolved a generic type's constraint. */
export function mayHaveSuggestions(ledger: Ledger, types: readonly (ts.Type | undefined)[] = []): boolean {
    const isGeneric = (type: ts.Type | undefined): boolean =>
        !!type && getLeaves(type).some(leaf => leaf.flags & ts.TypeFlags.Instantiable);
    return ledger.hasOpenUnions || hasAnyTags(ledger.program) || types.some(isGeneric);
}

export function mayBeOpen(ledger: Ledger, type: ts.Type): boolean {
    const members = getMembers(type).filter(member => !isObjectIntersection(member));
    return members.flatMap(getLeaves).some(leaf => {
        if (leaf.flags & wideFlags) return true;
        if (leaf.flags & ts.InternalTypeFlags.AnyOrUnknown) return hasAnyTags(ledger.program);
        const constraint = leaf.isTypeParameter() ? getWrittenConstraint(ledger, leaf) : getObjectConstraint(leaf);
        return constraint ? mayHoldOpenType(ledger, constraint) : !!(leaf.flags & ts.TypeFlags.Instantiable);
    });
}

/** `Props & Generic<T>`, as opposed to `T & {}`. */
function isObjectIntersection(type: ts.Type): boolean {
    const hasMembers = (part: ts.Type): boolean => !!(part.flags & ts.TypeFlags.Object && part.symbol?.members?.size);
    return type.isIntersection() && type.types.some(hasMembers) && !type.types.some(isWide);
}

/** The same, for the type or its elements. */
export function mayHoldOpenType(ledger: Ledger, type: ts.Type): boolean {
    return mayBeOpen(ledger, type) || getLeaves(type).some(leaf => mayHaveOpenElements(ledger, leaf));
}

function mayHaveOpenElements(ledger: Ledger, type: ts.Type): boolean {
    if (isGenericMappedType(type)) return true;
    if (!type.checker.isArrayType(type) && !type.checker.isTupleType(type)) return false;
    const mayBeOpenOrNested = (element: ts.Type): boolean =>
        getLeaves(element).some(
            leaf =>
                leaf.flags & (openableFlags | ts.TypeFlags.Instantiable) ||
                leaf.checker.isArrayType(leaf) ||
                leaf.checker.isTupleType(leaf),
        );
    return (
        hasAnyTags(ledger.program) ||
        ((type as ts.TypeReference).resolvedTypeArguments?.some(mayBeOpenOrNested) ?? true)
    );
}

/** The constraint of a generic type, if the plain checker knows it to be an object. */
function getObjectConstraint({ resolvedBaseConstraint: constraint }: ts.Type): ts.Type | undefined {
    const isObject = (leaf: ts.Type): boolean => !!(leaf.flags & ts.TypeFlags.Object && leaf.symbol);
    return constraint && getLeaves(constraint).every(isObject) ? constraint : undefined;
}

function getWrittenConstraint(ledger: Ledger, type: ts.TypeParameter): ts.Type | undefined {
    if (hasTag(ledger, type.symbol?.declarations)) return undefined;
    const declaration = type.symbol?.declarations?.find(ts.isTypeParameterDeclaration);
    // One parameter may be constrained by another, and that one by the first.
    const isDirect = type.constraint && !getLeaves(type.constraint).some(leaf => leaf.isTypeParameter());
    return declaration?.constraint && isDirect ? type.constraint : undefined;
}

/** Whether the type may take keys beyond its properties. Those of arrays and the like do not count. */
export function mayHaveOpenKeys({ program }: Ledger, type: ts.Type): boolean {
    const isBuiltIn = ({ declaration }: ts.IndexInfo): boolean =>
        !!declaration && program.isSourceFileDefaultLibrary(ts.getSourceFileOfNode(declaration));
    return getLeaves(type).some(leaf => {
        if (!(leaf.flags & ts.TypeFlags.Object)) return !!(leaf.flags & ts.TypeFlags.InstantiableNonPrimitive);
        const { indexInfos } = leaf as ts.ObjectType;
        return !indexInfos || !indexInfos.every(isBuiltIn) || isGenericMappedType(leaf);
    });
}

export function isGenericMappedType(type: ts.Type): boolean {
    const { constraintType } = type as ts.ObjectType;
    return (
        !!constraintType &&
        getLeaves(constraintType).some(key => key.flags & (ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index))
    );
}

/** `let size;` is declared as `any`, and has its type from each assignment. */
export function isEvolving({ valueDeclaration: declaration }: ts.Symbol, type: ts.Type): boolean {
    const canEvolve =
        !!declaration &&
        (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration)) &&
        !declaration.type;
    return canEvolve && !!(type.flags & ts.TypeFlags.Any);
}
