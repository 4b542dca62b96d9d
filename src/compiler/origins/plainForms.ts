// Every type has a plain form: the type that stock would have in its place. `Color[]` has `string[]`.
// Whatever upstream decides by identity is decided on plain forms, so that origins never change a check.
import ts from "typescript";
import { addToGroup } from "../groups.ts";
import type { Origins } from "./sideChecker.ts";
import { getOpenType, isOpen } from "./openTypes.ts";
import { compositeFlags, getTypeParts } from "./typeParts.ts";

export function getPlainForm(type: ts.Type, origins: Origins): ts.Type {
    if (isOpen(type)) return type.plainForm;
    if (!(type.flags & compositeFlags) || origins.openTypes.size === 0) return type;
    let plain = origins.plainForms.get(type);
    if (!plain) {
        // A class is its own `this` argument's constraint, and a mapped type may be among its own arguments.
        origins.plainForms.set(type, type);
        const own = getTypeParts(origins, type);
        const parts = own && getPlainForms(own.parts, origins);
        const rebuilt = own && parts && parts !== own.parts ? own.rebuild(parts) : undefined;
        plain = rebuilt?.flags === type.flags ? rebuilt : type;
        origins.plainForms.set(type, plain).set(plain, plain);
    }
    return plain;
}

/** The same array if none of the types has origins. */
export function getPlainForms(types: readonly ts.Type[], origins: Origins): readonly ts.Type[] {
    return origins.openTypes.size === 0 ? types : ts.sameMap(types, type => getPlainForm(type, origins));
}

export function hasOrigins(type: ts.Type, origins: Origins): boolean {
    return getPlainForm(type, origins) !== type;
}

/** Makes one type of several forms of `plain`, with the origins of all: `Side[]` and `Edge[]` give `(Side | Edge)[]`. */
export function mergeForms(origins: Origins, plain: ts.Type, types: readonly ts.Type[]): ts.Type {
    const forms = [...new Set(types)].filter(type => type !== plain);
    if (forms.length <= 1) return forms[0] ?? plain;
    if (isOpen(forms[0])) return getOpenType(origins, plain, forms);
    const first = getTypeParts(origins, forms[0]);
    if (!first) return forms[0];
    const allParts = forms.map(form => getTypeParts(origins, form)?.parts ?? []);
    const merged = first.rebuild(
        first.parts.map((part, index) => {
            const plainPart = getPlainForm(part, origins);
            return mergeForms(
                origins,
                plainPart,
                allParts
                    .map(parts => parts[index])
                    .filter(other => other && getPlainForm(other, origins) === plainPart),
            );
        }),
    );
    return merged && getPlainForm(merged, origins) === plain ? merged : forms[0];
}

/** Those of the types that have origins, by plain form. */
export function groupByPlainForm(origins: Origins, types: readonly ts.Type[]): Map<ts.Type, ts.Type[]> {
    const groups = new Map<ts.Type, ts.Type[]>();
    for (const type of types) {
        const plain = getPlainForm(type, origins);
        if (plain !== type) addToGroup(groups, plain, type);
    }
    return groups;
}
