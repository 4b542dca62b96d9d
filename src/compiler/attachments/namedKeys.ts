// The index signatures of an overlay. An entry may give values to their keys, to their values, or to the value of one
// named key, as `NODE_ENV` is of `process.env`. The type gains no property for that key, so no check changes.
import ts from "typescript";
import { getCommentOfDeclaration } from "../docComments.ts";
import { addOrigins, getLeaves, getOpenType } from "../origins/openTypes.ts";
import type { SideChecker } from "../origins/sideChecker.ts";
import { type Attachment, type Attachments, enterPart, getAttachmentKey } from "./attachment.ts";
import { withValues } from "./overlays.ts";
import { withoutOverriddenKeys } from "./overrides.ts";
import { getPathsInside, type NamedSegment } from "./paths.ts";

interface InfoWithNames extends ts.IndexInfo {
    /** The attachments whose next segment names a key. */
    readonly namedKeys?: Attachments;
}

function getNamedKeys(
    side: SideChecker,
    info: ts.IndexInfo,
    owner: ts.ObjectType,
    attachments: Attachments,
): Attachments {
    return withoutOverriddenKeys(side, attachments).filter(
        ({ path }) => getPathsInside(side, path, { kind: "namedValue", info, owner }).length,
    );
}

function getKey({ path }: Attachment): NamedSegment {
    return path[0] as NamedSegment;
}

export function copyIndexInfo(
    side: SideChecker,
    info: InfoWithNames,
    owner: ts.ObjectType,
    attachments: Attachments,
): InfoWithNames {
    const type = withValues(side, info.type, enterPart(side, attachments, { kind: "value", info, owner }));
    // In the twin, a closed key would be no index signature at all. It has the named keys as properties.
    const isTwin = side.role === "twin";
    const named =
        isTwin && info.keyType.flags & ts.TypeFlags.String ? [] : getNamedKeys(side, info, owner, attachments);
    const listed = enterPart(side, isTwin ? [] : attachments, { kind: "key", info, owner });
    const keyType = withNames(side, withValues(side, info.keyType, listed), isTwin ? [] : named);
    const copy = side.scope.createIndexInfo(keyType, type, info.isReadonly, info.declaration);
    return Object.assign(copy, { namedKeys: [...(info.namedKeys ?? []), ...named] });
}

/** A key that an entry names is suggested too. */
function withNames(side: SideChecker, keyType: ts.Type, named: Attachments): ts.Type {
    if (!named.length || !(keyType.flags & (ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral))) return keyType;
    const literals = named.map(attachment => {
        const { name, node } = getKey(attachment);
        const comment = getCommentOfDeclaration(node.parent);
        return { type: side.scope.getStringLiteralType(name), comment, sources: [node], marks: attachment.marks };
    });
    const key = `names${named.map(each => getAttachmentKey(side, each)).join()}`;
    const names = getOpenType(side, side.scope.unknownType, [], { key, derive: () => ({ literals, isCut: false }) });
    return addOrigins(side, keyType, [names]);
}

/** A mapped type makes its index signatures anew, and so loses their named keys. The twin keeps those as properties. */
export function declareKeys(
    side: SideChecker,
    owner: ts.ObjectType,
    attachments: Attachments,
): [ts.__String, ts.Symbol][] {
    const info = owner.indexInfos!.find(({ keyType }) => keyType.flags & ts.TypeFlags.String);
    const names = (info ? getNamedKeys(side, info, owner, attachments) : []).flatMap(attachment => {
        const { name } = getKey(attachment);
        return attachment.marks!.ignoresCase ? [name, name.toLowerCase()] : name;
    });
    return names
        .map(ts.escapeLeadingUnderscores)
        .filter(name => !owner.members!.has(name))
        .map(name => {
            const symbol = side.scope.checker.createSymbol(ts.SymbolFlags.Property | ts.SymbolFlags.Optional, name);
            symbol.links!.type = info!.type;
            return [name, symbol];
        });
}

/** Where a type has nothing but an index signature, upstream would look up `string` in place of the key. */
export function keepNamedKey(stock: (type: ts.Type) => boolean): typeof stock {
    const hasNamedKeys = (leaf: ts.Type): boolean =>
        !!(leaf as ts.ObjectType).indexInfos?.some((info: InfoWithNames) => info.namedKeys?.length);
    return type => stock(type) && !getLeaves(type).some(hasNamedKeys);
}

/** `process.env.NODE_ENV` gets an index signature of its own, whose type has the values. */
export function findNamedKey(
    stock: (infos: readonly ts.IndexInfo[], key: ts.Type) => InfoWithNames | undefined,
    side: SideChecker,
): typeof stock {
    return (infos, key) => {
        const info = stock(infos, key);
        if (!info?.namedKeys?.length || !(key.isStringLiteral() || key.isNumberLiteral())) return info;
        const type = withValues(
            side,
            info.type,
            enterPart(side, info.namedKeys, { kind: "member", name: `${key.value}` }),
        );
        return side.scope.createIndexInfo(info.keyType, type, info.isReadonly, info.declaration);
    };
}

/** An instance of an index signature, or a readonly form of it, has the same named keys. */
export function keepNamedKeys(stock: (info: InfoWithNames, ...rest: unknown[]) => ts.IndexInfo): typeof stock {
    return (info, ...rest) => {
        const made = stock(info, ...rest);
        return info.namedKeys ? Object.assign(made, { namedKeys: info.namedKeys }) : made;
    };
}
