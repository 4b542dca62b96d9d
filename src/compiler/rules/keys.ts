// An index signature keeps its open key type, so the keys go wherever upstream copies the signature, and into `keyof`.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { approximate } from "../origins/approximation.ts";
import { mergeForms } from "../origins/plainForms.ts";
import { withoutOrigins, isOpen } from "../origins/openTypes.ts";

type AppendTypeMapping = (mapper: ts.TypeMapper | undefined, parameter: ts.Type, type: ts.Type) => ts.TypeMapper;
type GetIndexInfos = (type: ts.Type) => readonly ts.IndexInfo[];
type AppendIndexInfo = (infos: ts.IndexInfo[] | undefined, added: ts.IndexInfo, isUnion: boolean) => ts.IndexInfo[];

export function keepMappedKey(
    stock: CheckerScope["createIndexInfo"],
    _side: SideChecker,
    nameType: ts.Type,
): typeof stock {
    return (keyType, type, isReadonly) =>
        stock(withoutOrigins(nameType) === keyType ? nameType : keyType, type, isReadonly);
}

export function mergeKeys(stock: AppendIndexInfo, side: SideChecker): AppendIndexInfo {
    return (infos, added, isUnion) => {
        const merged = stock(infos, added, isUnion);
        if (!isOpen(added.keyType)) return merged;
        const { plainForm } = added.keyType;
        // Upstream has either appended `added` or made a new info, so no other type shares the one that we change.
        const info = merged.find(({ keyType }) => withoutOrigins(keyType) === plainForm)!;
        info.keyType = mergeForms(side, plainForm, [info.keyType, added.keyType]);
        return merged;
    };
}

/** `keyof` turns a `string` key into `string | number`. */
export function keepStringKey(stringOrNumber: ts.Type, side: SideChecker, key: ts.Type | ts.IndexInfo): ts.Type {
    const keyType = "keyType" in key ? key.keyType : key;
    return replaceMembers(side, stringOrNumber, member => (member === withoutOrigins(keyType) ? keyType : member));
}

/** The index signature of a mapped type has one value type for all of its keys. */
export function approximateMappedKey(stock: AppendTypeMapping, side: SideChecker): AppendTypeMapping {
    return (mapper, parameter, keyType) => stock(mapper, parameter, approximate(side, keyType));
}

/** A rest binding copies the index signatures, with the keys that were taken out. */
export function approximateRestKeys(stock: GetIndexInfos, side: SideChecker): GetIndexInfos {
    return type =>
        ts.sameMap(stock(type), info => {
            if (!isOpen(info.keyType)) return info;
            return side.scope.createIndexInfo(
                approximate(side, info.keyType),
                info.type,
                info.isReadonly,
                info.declaration,
            );
        });
}
