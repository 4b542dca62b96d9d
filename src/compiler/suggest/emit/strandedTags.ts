// Some declarations are emitted far from their comment, or the comment not at all. Their tags move to where they are now.
import ts from "typescript";
import { getSubject } from "../subjects.ts";
import { getSuggestTags, type SuggestTag } from "../tags.ts";
import type { EmittedTag } from "./emittedTags.ts";

export function getStrandedTags(
    file: ts.SourceFile,
    output: ts.SourceFile,
    emitted: readonly EmittedTag[],
): EmittedTag[] {
    return getSuggestTags(file).flatMap(tag => {
        const subject = tag.isMalformed ? undefined : getSubject(tag);
        const isEmitted = emitted.some(found => found.tag === tag);
        const names = subject && getNewAddress(tag, subject.declaration, subject.name, isEmitted);
        const path = names && findByNames([output], names);
        return path ? [{ tag, path, isPrinted: false }] : [];
    });
}

/** The names of the declaration that the tag must now be on, and of the one around that. */
function getNewAddress(tag: SuggestTag, declaration: ts.Node, name: string, isEmitted: boolean): string[] | undefined {
    const className = ts.findAncestor(declaration, ts.isClassLike)?.name;
    // The constructor keeps the tag, and the property needs it too.
    if (ts.isParameterPropertyDeclaration(declaration, declaration.parent))
        return className && [ts.idText(className), name];
    if (isEmitted) return undefined;
    const typedef = (tag.parent as ts.JSDoc).tags!.find(
        other => ts.isJSDocTypedefTag(other) || ts.isJSDocCallbackTag(other),
    );
    if (typedef?.name && ts.isInJSFile(tag)) return [ts.idText(typedef.name)];
    // A function that `@type` gives its signature is emitted from that signature.
    const host = tag.parent.parent;
    const isTyped =
        (ts.isFunctionDeclaration(host) || ts.isMethodDeclaration(host)) &&
        ts.isInJSFile(host) &&
        ts.getJSDocTypeTag(host);
    if (isTyped && host.name && ts.isIdentifier(host.name))
        return [...(className ? [className] : []), host.name].map(ts.idText);
    const target = ts.isBinaryExpression(declaration) ? declaration.left : declaration;
    if (!ts.isPropertyAccessExpression(target)) return undefined;
    const { expression } = target;
    const owner =
        expression.kind === ts.SyntaxKind.ThisKeyword
            ? className
            : ts.isPropertyAccessExpression(expression)
              ? expression.name
              : expression;
    if (!owner || !ts.isMemberName(owner)) return undefined;
    return ts.idText(owner) === "exports" ? [name] : [ts.idText(owner), name];
}

/** The path to the node that takes the comments of the declaration, innermost first. */
function findByNames(path: readonly ts.Node[], [name, ...rest]: readonly string[]): ts.Node[] | undefined {
    return ts.forEachChild(path[0], child => {
        const own = (child as ts.NamedDeclaration).name;
        const inner = [child, ...path];
        if (!own || !ts.isIdentifier(own)) return findByNames(inner, [name, ...rest]);
        if (ts.idText(own) !== name)
            return ts.isModuleDeclaration(child) && rest.length ? findByNames(inner, [name, ...rest]) : undefined;
        if (rest.length) return ts.isFunctionLike(child) ? undefined : findByNames(inner, rest);
        return ts.isVariableDeclaration(child) ? inner.slice(2) : inner;
    });
}
