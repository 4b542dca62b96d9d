// The places where upstream tells types apart by identity. Each must see plain forms.
import type ts from "typescript";
import type { CheckerScope } from "../upstream/scopes.ts";
import type { Origins } from "./origins.ts";
import { getPlainForm, getPlainForms } from "./plainForms.ts";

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
