import type ts from "typescript";
import { getPlainForm } from "./plainForms.ts";
import type { SideChecker } from "./sideChecker.ts";

/** On a form that has values of its own: the type under them, and the way to put them on another form of that. */
export interface Layer {
    readonly source: ts.Type;
    layOn(type: ts.Type): ts.Type;
}

/** Another form of an object type, which inherits all from it but for these fields. The same key gives the same form. */
export function getObjectForm(side: SideChecker, object: ts.Type, key: string, fields: object): ts.Type {
    const fullKey = `${object.id}|${key}`;
    let form = side.objectForms.get(fullKey);
    if (!form) {
        const { id } = side.scope.createType(object.flags);
        // A mapped type remembers itself as its apparent type, which would lead back to the other form.
        form = Object.assign(Object.create(object) as ts.Type, fields, { id, resolvedApparentType: undefined });
        side.objectForms.set(fullKey, form);
        side.plainForms.set(form, getPlainForm(object, side));
    }
    return form;
}
