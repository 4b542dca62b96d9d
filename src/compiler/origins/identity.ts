// The places where upstream tells types apart by identity. Each must see plain forms.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers } from "./members.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getPlainForm, getPlainForms, hasOrigins } from "./plainForms.ts";

type Normalize = (type: ts.Type, writing: boolean) => ts.Type;

export function relatePlainForms(stock: Normalize, side: SideChecker): Normalize {
    return (type, writing) => getPlainForm(stock(getPlainForm(type, side), writing), side);
}

export function testPlainForms(stock: (source: ts.Type, target: ts.Type) => boolean, side: SideChecker): typeof stock {
    return (source, target) => stock(getPlainForm(source, side), getPlainForm(target, side));
}

export function recordPlainMembers(stock: CheckerScope["getUnionTypeFromSortedList"], side: SideChecker): typeof stock {
    return (types, objectFlags, aliasSymbol, aliasTypeArguments, origin) => {
        const type = stock(types, objectFlags, aliasSymbol, aliasTypeArguments, origin);
        if (types.length > 1 && (type as ts.UnionType).types === types) {
            const plain = getPlainForms(types, side);
            if (plain !== types) side.plainMembers.set(types, plain);
        }
        return type;
    };
}

export function searchPlainMembers(stock: CheckerScope["containsType"], side: SideChecker): typeof stock {
    return (types, type) => stock(side.plainMembers.get(types) ?? types, getPlainForm(type, side));
}

type MapType = (type: ts.Type, map: (member: ts.Type) => ts.Type | undefined) => ts.Type | undefined;

/** Upstream gives back the very union, alias and all, when a conditional type changes none of its members. */
export function keepUnchangedUnion(stock: MapType, side: SideChecker): MapType {
    return (type, map) => {
        if (!type.isUnion() || !hasOrigins(type, side)) return stock(type, map);
        const results = new Map<ts.Type, ts.Type | undefined>();
        const mapped = stock(type, member => results.set(member, map(member)).get(member));
        const isUnchanged = [...results].every(
            ([member, result]) => result && getPlainForm(result, side) === getPlainForm(member, side),
        );
        return isUnchanged ? replaceMembers(side, type, member => results.get(member) ?? member) : mapped;
    };
}

type GetImpliedConstraint = (type: ts.Type, checkType: ts.TypeNode, extendsType: ts.TypeNode) => ts.Type | undefined;

/** In the true branch of `string extends K ? … : …`, upstream knows that `string` is a `K`. It must know that of every form of `string`. */
export function implyForPlainForm(stock: GetImpliedConstraint, side: SideChecker): GetImpliedConstraint {
    return (type, checkType, extendsType) => {
        const checked = ts.isTupleTypeNode(checkType) ? type : side.scope.getTypeFromTypeNode(checkType);
        return stock(getPlainForm(checked, side) === getPlainForm(type, side) ? checked : type, checkType, extendsType);
    };
}

/** Unions are ordered by when their members' plain forms were made, so make each at the moment when stock would. */
export function makePlainFormAtOnce(
    stock: (first: unknown, second: unknown, third: unknown, fourth: unknown) => ts.Type,
    side: SideChecker,
): typeof stock {
    return (first, second, third, fourth) => {
        const type = stock(first, second, third, fourth);
        getPlainForm(type, side);
        return type;
    };
}
