// An index signature keeps its open key type, so the keys go wherever upstream copies the signature, and into `keyof`.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers } from "../origins/members.ts";
import type { Origins } from "../origins/origins.ts";
import { getOriginSet, type OriginSet } from "../origins/originSets.ts";
import { mergeForms } from "../origins/plainForms.ts";
import { getMembers, withoutOrigins, isOpen } from "../origins/openTypes.ts";

type AppendIndexInfo = (infos: ts.IndexInfo[] | undefined, added: ts.IndexInfo, isUnion: boolean) => ts.IndexInfo[];

/** The property names that the types' index signatures suggest. */
export function getSuggestedKeys(origins: Origins, types: readonly ts.Type[]): OriginSet {
    return getOriginSet(
        origins,
        getIndexInfosOfMembers(origins.scope.checker, types).map(({ keyType }) => keyType),
    );
}

export function getIndexInfosOfMembers(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.IndexInfo[] {
    const members = types.flatMap(type => getMembers(checker.getBaseConstraintOfType(type) ?? type));
    return members
        .filter(member => !(member.flags & ts.InternalTypeFlags.Primitive))
        .flatMap(member => checker.getIndexInfosOfType(member));
}

export function keepMappedKey(
    stock: CheckerScope["createIndexInfo"],
    _origins: Origins,
    nameType: ts.Type,
): typeof stock {
    return (keyType, type, isReadonly) =>
        stock(withoutOrigins(nameType) === keyType ? nameType : keyType, type, isReadonly);
}

export function mergeKeys(stock: AppendIndexInfo, origins: Origins): AppendIndexInfo {
    return (infos, added, isUnion) => {
        const merged = stock(infos, added, isUnion);
        if (!isOpen(added.keyType)) return merged;
        const { plainForm } = added.keyType;
        // Upstream has either appended `added` or made a new info, so no other type shares the one that we change.
        const info = merged.find(({ keyType }) => withoutOrigins(keyType) === plainForm)!;
        info.keyType = mergeForms(origins, plainForm, [info.keyType, added.keyType]);
        return merged;
    };
}

/** `keyof` turns a `string` key into `string | number`. */
export function keepStringKey(stringOrNumber: ts.Type, origins: Origins, key: ts.Type | ts.IndexInfo): ts.Type {
    const keyType = "keyType" in key ? key.keyType : key;
    return replaceMembers(origins, stringOrNumber, member => (member === withoutOrigins(keyType) ? keyType : member));
}
