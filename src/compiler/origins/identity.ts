// The places where upstream tells types apart by identity. Each must see plain forms.
import ts from "typescript";
import type { CheckerScope } from "../../upstream/scopes.ts";
import { replaceMembers } from "./members.ts";
import type { Origins } from "./sideChecker.ts";
import { getPlainForm, getPlainForms, hasOrigins } from "./plainForms.ts";

type Normalize = (type: ts.Type, writing: boolean) => ts.Type;

export function relatePlainForms(stock: Normalize, origins: Origins): Normalize {
    return (type, writing) => getPlainForm(stock(getPlainForm(type, origins), writing), origins);
}

export function testPlainForms(stock: (source: ts.Type, target: ts.Type) => boolean, origins: Origins): typeof stock {
    return (source, target) => stock(getPlainForm(source, origins), getPlainForm(target, origins));
}

export function recordPlainMembers(stock: CheckerScope["getUnionTypeFromSortedList"], origins: Origins): typeof stock {
    return (types, objectFlags, aliasSymbol, aliasTypeArguments, origin) => {
        const type = stock(types, objectFlags, aliasSymbol, aliasTypeArguments, origin);
        if (types.length > 1 && (type as ts.UnionType).types === types) {
            const plain = getPlainForms(types, origins);
            if (plain !== types) origins.plainMembers.set(types, plain);
        }
        return type;
    };
}

export function searchPlainMembers(stock: CheckerScope["containsType"], origins: Origins): typeof stock {
    return (types, type) => stock(origins.plainMembers.get(types) ?? types, getPlainForm(type, origins));
}

type MapType = (type: ts.Type, map: (member: ts.Type) => ts.Type | undefined) => ts.Type | undefined;

/** Upstream gives back the very union, alias and all, when a conditional type changes none of its members. */
export function keepUnchangedUnion(stock: MapType, origins: Origins): MapType {
    return (type, map) => {
        if (!type.isUnion() || !hasOrigins(type, origins)) return stock(type, map);
        const results = new Map<ts.Type, ts.Type | undefined>();
        const mapped = stock(type, member => results.set(member, map(member)).get(member));
        const isUnchanged = [...results].every(
            ([member, result]) => result && getPlainForm(result, origins) === getPlainForm(member, origins),
        );
        return isUnchanged ? replaceMembers(origins, type, member => results.get(member) ?? member) : mapped;
    };
}

type GetImpliedConstraint = (type: ts.Type, checkType: ts.TypeNode, extendsType: ts.TypeNode) => ts.Type | undefined;

/** In the true branch of `string extends K ? … : …`, upstream knows that `string` is a `K`. It must know that of every form of `string`. */
export function implyForPlainForm(stock: GetImpliedConstraint, origins: Origins): GetImpliedConstraint {
    return (type, checkType, extendsType) => {
        const checked = ts.isTupleTypeNode(checkType) ? type : origins.scope.getTypeFromTypeNode(checkType);
        return stock(
            getPlainForm(checked, origins) === getPlainForm(type, origins) ? checked : type,
            checkType,
            extendsType,
        );
    };
}

/** Unions are ordered by when their members' plain forms were made, so make each at the moment when stock would. */
export function makePlainFormAtOnce(
    stock: (first: unknown, second: unknown, third: unknown, fourth: unknown) => ts.Type,
    origins: Origins,
): typeof stock {
    return (first, second, third, fourth) => {
        const type = stock(first, second, third, fourth);
        getPlainForm(type, origins);
        return type;
    };
}
