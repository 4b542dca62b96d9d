// Go to definition, references, rename and hover work on a `@suggest` tag as they do on `@param`.
import ts from "typescript";
import type { TagState } from "../../compiler/suggest/tagState.ts";
import { getCandidates } from "../../compiler/suggest/subjects.ts";
import { getEnclosingSuggestTag, isJSDocSuggestTag, type SuggestTag } from "../../compiler/suggest/tags.ts";

/** The tag whose name the node is, or is part of. */
function getTagNamedBy(node: ts.Node): SuggestTag | undefined {
    const tag = getEnclosingSuggestTag(node);
    return tag?.name && tag.name.pos <= node.pos && node.end <= tag.name.end ? tag : undefined;
}

export function resolveSubjectName(stock: (name: ts.Node) => ts.Symbol | undefined, { scope }: TagState): typeof stock {
    return name => {
        const tag = getTagNamedBy(name);
        if (!tag) return stock(name);
        // `options` in `options.order` names the parameter.
        const written = ts.getSourceFileOfNode(tag).text.slice(tag.name!.pos, name.end);
        const subject = getCandidates(tag).find(candidate => candidate.name === written);
        // A setter's parameter stands for the accessor, but is renamed with the parameter.
        const parameter =
            subject && ts.isSetAccessor(subject.declaration) ? subject.declaration.parameters[0] : undefined;
        return (
            subject &&
            scope.getSymbolOfDeclaration(parameter?.name.getText() === subject.name ? parameter : subject.declaration)
        );
    };
}

/** Upstream relates a member of an object literal to its interface's by where its name stands. */
export function relateAsSubject(
    stock: (search: unknown, symbol: ts.Symbol, location: ts.Node, state: unknown) => unknown,
): typeof stock {
    return (search, symbol, location, state) => {
        const member = getTagNamedBy(location) && symbol.valueDeclaration;
        const name = member && (ts.isPropertyAssignment(member) || ts.isAccessor(member)) ? member.name : location;
        return stock(search, symbol, name, state);
    };
}

export function skipSubjectNames(stock: (...args: unknown[]) => readonly ts.Node[]): typeof stock {
    return (...args) => stock(...args).filter(node => !getTagNamedBy(node));
}

export function skipShorthandOfName(stock: () => void, location: ts.Node): typeof stock {
    return getTagNamedBy(location) ? () => {} : stock;
}

export function selectMalformedTagWhole(stock: (node: ts.Node) => readonly ts.Node[]): typeof stock {
    return node => (isJSDocSuggestTag(node) && node.isMalformed ? [] : stock(node));
}

/** Find references looks for a value or a type according to where the name stands. This name may be either. */
export function nameMayBeAType(stock: (node: ts.Node) => ts.SemanticMeaning): typeof stock {
    return node => (getTagNamedBy(node) ? ts.SemanticMeaning.All : stock(node));
}

/** Upstream prints and shows an unknown tag as its comment alone. Give it the text that stock would have there. */
export function showAsWritten<T>(stock: (tag: ts.JSDocTag, ...rest: unknown[]) => T): typeof stock {
    return (tag, ...rest) => {
        if (!isJSDocSuggestTag(tag)) return stock(tag, ...rest);
        // These parts are no children of the tag, so nothing has linked them to it.
        for (const part of typeof tag.prose === "string" ? [] : (tag.prose ?? [])) {
            ts.setParentRecursive(part, false);
            ts.setParent(part, tag);
        }
        return stock(Object.create(tag, { comment: { value: tag.prose } }) as ts.JSDocTag, ...rest);
    };
}
