// `T[K]` for an open `K` is the type of the index signature. Where that is wide, it gets what each known key would give.
// Path types, which map each key to a template and then index the result, rest on this.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { applyToEachLiteral, withDerivedOrigins } from "./eachLiteral.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { getMembers, isOpen, type Recipe } from "../origins/openTypes.ts";

const valuesOfKeys: Recipe = {
    key: "indexedAccess",
    derive: ([objectType, indexType], side) =>
        applyToEachLiteral(side, indexType, key => {
            const { scope } = side;
            // The index signature of a mapped type has one type for all of its keys, but the template can tell them apart.
            const isOnlyInTemplate =
                isMappedWithoutRenaming(objectType) && !(key.isStringLiteral() && objectType.getProperty(key.value));
            return isOnlyInTemplate
                ? scope.substituteIndexedMappedType(objectType, key)
                : scope.getIndexedAccessTypeOrUndefined(objectType, key);
        }),
};

export function indexByEachKey(
    stock: CheckerScope["getIndexedAccessTypeOrUndefined"],
    side: SideChecker,
): typeof stock {
    return (objectType, indexType, accessFlags, node, aliasSymbol, aliasTypeArguments) => {
        const result = stock(objectType, indexType, accessFlags, node, aliasSymbol, aliasTypeArguments);
        return result && side.openTypes.size > 0 && getMembers(indexType).some(isOpen)
            ? withDerivedOrigins(side, result, [objectType, indexType], valuesOfKeys)
            : result;
    };
}

function isMappedWithoutRenaming(type: ts.Type): boolean {
    const declaration = ts.getObjectFlags(type) & ts.ObjectFlags.Mapped ? type.symbol.declarations?.[0] : undefined;
    return !!declaration && ts.isMappedTypeNode(declaration) && !declaration.nameType;
}
