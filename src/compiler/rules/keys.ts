// An index signature keeps its open key type, so the keys go wherever upstream copies the signature, and into `keyof`.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers } from "../origins/members.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { approximate } from "../origins/approximation.ts";
import { mergeForms } from "../origins/plainForms.ts";
import { withoutOrigins, isOpen, absorbs, getOpenType, isRegularLiteral, type Recipe } from "../origins/openTypes.ts";
import { getKeys } from "../origins/computedMembers.ts";
import { getLiteralsOfOccurrences } from "../origins/originSets.ts";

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

/** In `keyof { id: 1; [key: string]: 1 }`, `string` absorbs `"id"`. Only the object has the keys' order and doc comments. */
export function pointToKeys(stock: CheckerScope["getUnionType"], side: SideChecker, object: ts.Type): typeof stock {
    const recipe: Recipe = {
        key: `keyof${object.id}`,
        derive: inputs => getLiteralsOfOccurrences(side, [...getKeys(side, object), ...inputs.map(type => ({ type }))]),
    };
    return (types, ...rest) => {
        const keys = stock(types, ...rest);
        const hasAbsorbed = (member: ts.Type): boolean =>
            isOpen(member) && types.some(key => isRegularLiteral(key) && absorbs(side, member, key));
        return replaceMembers(side, keys, member =>
            hasAbsorbed(member) ? getOpenType(side, withoutOrigins(member), [member], recipe) : member,
        );
    };
}
