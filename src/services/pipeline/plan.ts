// The plan has one rule: skip where stock's type has no room for a suggestion, and otherwise ask the side checkers.
// Only fields of the plain checker's types are read. A question could make it report an error, or fix a type.
import ts from "typescript";
import { getSettings } from "../../compiler/checkers/programState.ts";
import { getLeaves, getMembers, isWide, openableFlags } from "../../compiler/origins/openTypes.ts";
import { mayHaveWorkaround } from "../../compiler/origins/workarounds.ts";

/** `types` are the position's, as stock has just resolved them. They are absent where it has not. */
export function isWorthAsking(
    program: ts.Program,
    types: readonly ts.Type[] | undefined,
    hasRoom: (type: ts.Type) => boolean = mayTakeAnyValue,
): boolean {
    return !types || types.some(hasRoom) || !!getSettings(program).takesLongWay;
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
    const isBuiltIn = ({ declaration, keyType }: ts.IndexInfo): boolean =>
        !!(keyType.flags & ts.TypeFlags.Number) &&
        !!declaration &&
        program.isSourceFileDefaultLibrary(ts.getSourceFileOfNode(declaration));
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
