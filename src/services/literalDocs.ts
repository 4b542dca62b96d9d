import ts from "typescript";
import { getCommentOfSource } from "../compiler/docComments.ts";
import type { OriginLiteral } from "../compiler/origins/originSets.ts";
import type { ParserState } from "../upstream/scopes.ts";

export interface LiteralDocs {
    readonly documentation: ts.SymbolDisplayPart[];
    readonly tags: ts.JSDocTagInfo[];
}

/** The doc comment before the literal in its union, or else that of the key, constant or enum member that it is. */
function getComment({ comment, sources = [] }: OriginLiteral): string | undefined {
    const isOwnDeclaration = (source: ts.Node): boolean =>
        ts.isDeclarationName(source) || ts.isEnumMember(source.parent);
    if (comment) return comment;
    const comments = sources.map(source => (isOwnDeclaration(source) ? getCommentOfSource(source) : undefined));
    // A method with one deprecated overload is not deprecated.
    const current = comments.filter(each => !each?.includes("@deprecated"));
    return (current.length ? current : comments).find(Boolean);
}

export function getLiteralDocs(literal: OriginLiteral): LiteralDocs {
    const comment = getComment(literal);
    const jsDoc = comment ? ts.parseIsolatedJSDocComment(comment)?.jsDoc : undefined;
    // The comment belongs to no file, so its nodes cannot give their own text.
    const toText = (part: ts.JSDocComment): string =>
        part.kind === ts.SyntaxKind.JSDocText ? part.text : comment!.slice(part.pos, part.end);
    const toParts = (text: ts.JSDoc["comment"]): ts.SymbolDisplayPart[] =>
        text ? [ts.textPart(typeof text === "string" ? text : text.map(toText).join(""))] : [];
    return {
        documentation: toParts(jsDoc?.comment),
        tags: (jsDoc?.tags ?? [])
            .filter(({ tagName }) => tagName.text !== "mistakenAs")
            .map(tag => {
                // `@see` keeps the start of its text as a name.
                const name = ts.isJSDocSeeTag(tag) && tag.name ? comment!.slice(tag.name.pos, tag.name.end) : "";
                return {
                    name: tag.tagName.text,
                    text: name || tag.comment ? [...toParts(name), ...toParts(tag.comment)] : undefined,
                };
            }),
    };
}

/** What a row shows beside a built-in value whose docs are a name, and no sentence: `404` is "Not Found", `"EUR"` is "Euro". */
export function getLabel(literal: OriginLiteral): string | undefined {
    const docs =
        literal.marks?.isBuiltIn && literal.comment ? getLiteralDocs(literal).documentation[0]?.text.trim() : "";
    return docs && !docs.endsWith(".") ? docs : undefined;
}

export function isDeprecated(literal: OriginLiteral): boolean {
    return (
        !!getComment(literal)?.includes("@deprecated") &&
        getLiteralDocs(literal).tags.some(({ name }) => name === "deprecated")
    );
}

/** Upstream's parser remembers a `@deprecated` in a lone comment, and would mark the next declaration that it parses. */
export function forgetDeprecation(getScope: () => ParserState): void {
    getScope().hasDeprecatedTag = false;
}
