// Every type has a plain form: the type that stock would have in its place. `Color[]` has `string[]`.
// Whatever upstream decides by identity is decided on plain forms, so that origins never change a check.
import ts from "typescript";
import { addToGroup } from "../groups.ts";
import type { SideChecker } from "./sideChecker.ts";
import { getOpenType, isOpen } from "./openTypes.ts";
import { compositeFlags, getTypeParts } from "./typeParts.ts";
import type { Layer } from "./objectForms.ts";

export function getPlainForm(type: ts.Type, side: SideChecker): ts.Type {
    if (isOpen(type)) return type.plainForm;
    if (!(type.flags & compositeFlags) || isAllPlain(side)) return type;
    let plain = side.plainForms.get(type);
    if (!plain) {
        // A class is its own `this` argument's constraint, and a mapped type may be among its own arguments.
        side.plainForms.set(type, type);
        const own = getTypeParts(side, type);
        const parts = own && getPlainForms(own.parts, side);
        const rebuilt = own && parts && parts !== own.parts ? own.rebuild(parts) : undefined;
        plain = rebuilt?.flags === type.flags ? rebuilt : type;
        side.plainForms.set(type, plain).set(plain, plain);
    }
    return plain;
}

function isAllPlain({ openTypes, objectForms }: SideChecker): boolean {
    return openTypes.size === 0 && objectForms.size === 0;
}

/** The same array if none of the types has origins. */
export function getPlainForms(types: readonly ts.Type[], side: SideChecker): readonly ts.Type[] {
    return isAllPlain(side) ? types : ts.sameMap(types, type => getPlainForm(type, side));
}

export function hasOrigins(type: ts.Type, side: SideChecker): boolean {
    return getPlainForm(type, side) !== type;
}

/** Makes one type of several forms of `plain`, with the origins of all: `Side[]` and `Edge[]` give `(Side | Edge)[]`. */
export function mergeForms(side: SideChecker, plain: ts.Type, types: readonly ts.Type[]): ts.Type {
    const forms = [...new Set(types)].filter(type => type !== plain);
    if (forms.length <= 1) return forms[0] ?? plain;
    if (isOpen(forms[0])) return getOpenType(side, plain, forms);
    const getLayer = (form: ts.Type): Layer | undefined => (form as { layer?: Layer }).layer;
    const layers = forms.flatMap(form => getLayer(form) ?? []);
    if (layers.length) {
        const sources = forms.map(form => getLayer(form)?.source ?? form);
        return layers.reduce((type, layer) => layer.layOn(type), mergeForms(side, plain, sources));
    }
    const first = getTypeParts(side, forms[0]);
    if (!first) return forms[0];
    const allParts = forms.map(form => getTypeParts(side, form)?.parts ?? []);
    const merged = first.rebuild(
        first.parts.map((part, index) => {
            const plainPart = getPlainForm(part, side);
            return mergeForms(
                side,
                plainPart,
                allParts.map(parts => parts[index]).filter(other => other && getPlainForm(other, side) === plainPart),
            );
        }),
    );
    return merged && getPlainForm(merged, side) === plain ? merged : forms[0];
}

/** Those of the types that have origins, by plain form. */
export function groupByPlainForm(side: SideChecker, types: readonly ts.Type[]): Map<ts.Type, ts.Type[]> {
    const groups = new Map<ts.Type, ts.Type[]>();
    for (const type of types) {
        const plain = getPlainForm(type, side);
        if (plain !== type) addToGroup(groups, plain, type);
    }
    return groups;
}
