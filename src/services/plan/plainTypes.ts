// What a type of the plain checker could be to a side checker. Only fields are read, so that nothing is resolved.
import ts from "typescript";
import { getLeaves, getMembers, isWide, openableFlags } from "../../compiler/origins/openTypes.ts";
import { mayHaveWorkaround } from "../../compiler/origins/workarounds.ts";

/** Stock may not have resolved the constraint of a generic type. */
export function isConcrete(type: ts.Type): boolean {
    return !getLeaves(type).some(leaf => leaf.flags & ts.TypeFlags.Instantiable || isGenericMappedType(leaf));
}

/** Whether the type takes values that it does not list, as `string` does and `"a" | "b"` does not. */
export function mayTakeAnyValue(type: ts.Type): boolean {
    const members = getMembers(type);
    return mayHaveWorkaround(members) || members.some(member => !isObject(member) && getLeaves(member).some(mayBeWide));
}

function mayBeWide(leaf: ts.Type): boolean {
    if (leaf.flags & openableFlags) return true;
    const constraint = leaf.resolvedBaseConstraint;
    return !!(leaf.flags & ts.TypeFlags.Instantiable) && !(constraint && getMembers(constraint).every(isObject));
}

/** `Props` or `Props & T`, but not `{}`, `T & {}` or `string & Brand`. */
function isObject(type: ts.Type): boolean {
    const leaves = getLeaves(type);
    const requiresMember = ({ symbol, flags }: ts.Type): boolean =>
        !!(flags & ts.TypeFlags.Object) && [...(symbol?.members?.values() ?? [])].some(isRequiredProperty);
    return leaves.some(requiresMember) && !leaves.some(isWide);
}

function isRequiredProperty({ flags, name }: ts.Symbol): boolean {
    return !!(flags & ts.SymbolFlags.Property) && !(flags & ts.SymbolFlags.Optional) && !(name in Object(""));
}

/** Whether the type may take keys beyond its properties. Those of arrays and the like do not count. */
export function mayTakeAnyKey(program: ts.Program, type: ts.Type): boolean {
    const isBuiltIn = ({ declaration }: ts.IndexInfo): boolean =>
        !!declaration && program.isSourceFileDefaultLibrary(ts.getSourceFileOfNode(declaration));
    return getLeaves(type).some(leaf => {
        if (!(leaf.flags & ts.TypeFlags.Object)) return !!(leaf.flags & ts.TypeFlags.InstantiableNonPrimitive);
        const { indexInfos } = leaf as ts.ObjectType;
        return !indexInfos?.every(isBuiltIn) || isGenericMappedType(leaf);
    });
}

function isGenericMappedType(type: ts.Type): boolean {
    const { constraintType } = type as ts.ObjectType;
    const genericFlags = ts.TypeFlags.InstantiableNonPrimitive | ts.TypeFlags.Index;
    return !!constraintType && getLeaves(constraintType).some(key => key.flags & genericFlags);
}
