// Go to definition, references, rename and hover work on a `@suggest` tag as they do on `@param`.
import ts from "typescript";
import type { TagContext } from "../../compiler/suggest/context.ts";
import { getSubject } from "../../compiler/suggest/subjects.ts";
import { getEnclosingSuggestTag, isJSDocSuggestTag, type SuggestTag } from "../../compiler/suggest/tags.ts";

/** The tag whose name the node is, or ends. */
function getTagNamedBy(node: ts.Node): SuggestTag | undefined {
    const tag = getEnclosingSuggestTag(node);
    return tag?.name && tag.name.pos <= node.pos && node.end === tag.name.end ? tag : undefined;
}

export function resolveSubjectName(
    stock: (name: ts.Node) => ts.Symbol | undefined,
    { scope }: TagContext,
): typeof stock {
    return name => {
        const tag = getTagNamedBy(name);
        if (!tag) return stock(name);
        const subject = getSubject(tag);
        // A setter's parameter stands for the accessor, but is renamed with the parameter.
        const parameter =
            subject && ts.isSetAccessor(subject.declaration) ? subject.declaration.parameters[0] : undefined;
        return (
            subject &&
            scope.getSymbolOfDeclaration(parameter?.name.getText() === subject.name ? parameter : subject.declaration)
        );
    };
}

/** Find references looks for a value or a type according to where the name stands. This name may be either. */
export function nameMayBeAType(stock: (node: ts.Node) => ts.SemanticMeaning): typeof stock {
    return node => (getTagNamedBy(node) ? ts.SemanticMeaning.All : stock(node));
}

/** Upstream prints and shows an unknown tag as its comment alone. Give it the text that stock would have there. */
export function showAsWritten<T>(stock: (tag: ts.JSDocTag, ...rest: unknown[]) => T): typeof stock {
    return (tag, ...rest) =>
        stock(
            isJSDocSuggestTag(tag) ? (Object.create(tag, { comment: { value: tag.prose } }) as ts.JSDocTag) : tag,
            ...rest,
        );
}
