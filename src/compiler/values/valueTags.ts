// An entry that matches a declaration acts as a `@suggest` tag on it.
import ts from "typescript";
import type { SuggestTag } from "../suggest/tags.ts";
import type { Entry } from "./entries.ts";

export interface Match {
    readonly subject: ts.Node;
    /** The class or interface that has the subject from a base, or that takes the keys. Only it gets the values. */
    readonly owner?: ts.Node;
}

const tags = new WeakMap<Entry, WeakMap<ts.Node, SuggestTag>>();

/** The same tag for the same match, so that a checker that knows it can be kept. */
export function getValueTag(entry: Entry, { subject, owner }: Match, isBuiltIn: boolean): SuggestTag {
    const bySubject = tags.get(entry) ?? new WeakMap<ts.Node, SuggestTag>();
    tags.set(entry, bySubject);
    let tag = bySubject.get(subject);
    if (!tag || tag.match!.owner !== owner) {
        const { type, isKey, selectors, isIncomplete } = entry;
        tag = Object.assign(ts.factory.createJSDocUnknownTag(ts.factory.createIdentifier("suggest")), {
            pos: type.pos,
            parent: type.parent as ts.JSDoc,
            typeExpression: ts.factory.createJSDocTypeExpression(type),
            prose: undefined,
            isMalformed: false,
            match: { subject, owner, isKey, selectors, isIncomplete, isBuiltIn },
        });
        bySubject.set(subject, tag);
    }
    return tag;
}
