// `@suggest "a", "b"` and `@suggest Size`, with no braces. To the parser and to `tsc` such a tag is prose, so it is never
// an error and changes no output. The editor reads the rest of its line as a type.
import ts from "typescript";
import type { TagCheckerScope } from "../../upstream/scopes.ts";
import { findDescendants, getNamesIn } from "../treeWalks.ts";
import { findTags, getAnySuggestTag, isJSDocSuggestTag, isNamedSuggest } from "./tags.ts";

const literal = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?[\d][\w.]*)`;
const listOfLiterals = new RegExp(String.raw`^\s*${literal}(?:\s*,\s*${literal})*\s*$`);

/** Each type's parent is its tag, but it is no child of that tag. */
export function getBracelessTypes(file: ts.SourceFile): ts.TypeNode[] {
    return findTags(file, isBraceless).flatMap(tag => {
        const [line] = /.*/.exec(file.text.slice(tag.tagName.end, tag.parent.end - "*/".length))!;
        const text = listOfLiterals.test(line)
            ? line.replace(new RegExp(`(${literal})|,`, "g"), (_, kept?: string) => kept ?? "|")
            : line;
        return parseType(text, tag) ?? [];
    });
}

function isBraceless(tag: ts.JSDocTag): tag is ts.JSDocTag {
    return isNamedSuggest(tag) && !isJSDocSuggestTag(tag);
}

export function isInBracelessTag(node: ts.Node): boolean {
    const tag = getAnySuggestTag(node);
    return !!tag && isBraceless(tag);
}

/** Nothing unless the text is one whole type that declares nothing, and so needs no binding. */
function parseType(text: string, tag: ts.JSDocTag): ts.TypeNode | undefined {
    const parsed = ts.parseJSDocTypeExpressionForTests(`{${text}}`);
    if (!parsed || parsed.diagnostics.length || parsed.jsDocTypeExpression.end !== text.length + 2) return undefined;
    const { type } = parsed.jsDocTypeExpression;
    const nodes = findDescendants(type, () => true);
    const tests = [ts.isDeclaration, ts.isImportTypeNode, ts.isMappedTypeNode, ts.isTypeLiteralNode, ts.isFunctionLike];
    if (nodes.some(node => tests.some(test => test(node)))) return undefined;
    ts.setParentRecursive(type, false);
    ts.setParent(type, tag);
    const offset = tag.tagName.end - "{".length;
    for (const node of nodes) {
        // The parser takes a lone type for JavaScript.
        const flags = (node.flags & ~ts.NodeFlags.JavaScriptFile) | ts.NodeFlags.JSDoc;
        Object.assign(node, { pos: node.pos + offset, end: node.end + offset, flags });
    }
    return type;
}

/** Whether the type is a tag's with no braces, and names something unknown, as `@suggest caution` does. */
export function isProse({ resolveEntityName }: TagCheckerScope, type: ts.Node): boolean {
    const resolves = (name: ts.EntityName): boolean =>
        ts.isInTypeQuery(name)
            ? !!resolveEntityName(ts.getFirstIdentifier(name), ts.SymbolFlags.Value, true)
            : !!resolveEntityName(name, ts.SymbolFlags.Type, true);
    return isInBracelessTag(type) && !getNamesIn(type).every(resolves);
}

/** Resolving a name marks it as used, on a symbol that all checkers share. Prose must not hide an unused name. */
export function leaveNamesUnused(
    stock: (name: ts.EntityName, ...rest: unknown[]) => ts.Symbol,
    { scope }: { scope: TagCheckerScope },
): typeof stock {
    return (name, ...rest) => {
        if (!ts.isIdentifier(name) || !isInBracelessTag(name)) return stock(name, ...rest);
        const symbol = scope.checker.resolveName(ts.idText(name), name, ts.SymbolFlags.All, false);
        const mark = symbol?.isReferenced;
        const resolved = stock(name, ...rest);
        if (symbol) symbol.isReferenced = mark;
        return resolved;
    };
}
