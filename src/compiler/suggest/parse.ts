// A `@suggest` tag is upstream's unknown tag with a type and a name added, so no `SyntaxKind` is new and none moves.
import ts from "typescript";
import type { ParserScope } from "../../upstream/scopes.ts";
import { forEachDescendant } from "../treeWalks.ts";
import { getEnclosingSuggestTag, getSuggestTags, isJSDocSuggestTag, noteParsedTag, tagText } from "./tags.ts";

type ParseUnknownTag = (
    start: number,
    tagName: ts.Identifier,
    indent: number,
    indentText: string,
) => ts.JSDocUnknownTag;
type VisitChildren = <T>(node: ts.Node, visit: (child: ts.Node) => T, visitList: unknown) => T | undefined;

/** `tsc` parses a doc comment in a TypeScript file only if it matches. */
export function letSuggestThrough(stock: RegExp): RegExp {
    return new RegExp(`${stock.source}|${tagText}`, stock.flags);
}

export function parseSuggestTag(stock: ParseUnknownTag, getParser: () => ParserScope): ParseUnknownTag {
    return (start, tagName, indent, indentText) => {
        if ((tagName.escapedText as string) !== "suggest") return stock(start, tagName, indent, indentText);
        const parser = getParser();
        // Emit avoids every name in this table when it makes one up.
        const { identifiers } = parser;
        parser.identifiers = new Map();
        try {
            return parseTag(parser, () => stock(start, tagName, indent, indentText));
        } finally {
            parser.identifiers = identifiers;
        }
    };
}

function parseTag(parser: ParserScope, parseRest: () => ts.JSDocUnknownTag): ts.JSDocUnknownTag {
    const brace = parser.scanner.getTokenStart();
    // With no braces, or with an inline tag such as `{@link x}`, it is prose.
    if (parser.token() !== ts.SyntaxKind.OpenBraceToken || parser.sourceText[brace + 1] === "@") return parseRest();
    noteParsedTag();

    const asStock = parser.lookAhead(parseRest);
    const { comment: prose } = asStock;
    const typeExpression = parser.tryParse(() => {
        const errorCount = parser.parseDiagnostics.length;
        const parsed = parseType(parser);
        return parser.parseDiagnostics.length === errorCount ? parsed : undefined;
    });
    if (typeExpression) {
        const name = parseName(parser);
        return Object.assign(parseRest(), { typeExpression, name, prose, isMalformed: false });
    }
    // A half-typed type still needs nodes, for completions. It must not run into the next tag or leave a parse error.
    const partial = parser.lookAhead(() =>
        parser.scanner.scanRange(brace, asStock.end - brace, () => {
            parser.nextToken();
            return parseType(parser);
        }),
    );
    return Object.assign(parseRest(), {
        comment: undefined,
        typeExpression: partial,
        name: undefined,
        prose,
        isMalformed: true,
    });
}

function parseType(parser: ParserScope): ts.JSDocTypeExpression {
    // Upstream starts to skip leading asterisks one token too late for a type that begins on the next line.
    parser.scanner.setSkipJsDocLeadingAsterisks(true);
    const typeExpression = parser.parseJSDocTypeExpression();
    parser.scanner.setSkipJsDocLeadingAsterisks(false);
    return typeExpression;
}

/** The name is on the line of the closing brace. A word on the next line starts the comment. */
function parseName(parser: ParserScope): ts.EntityName | undefined {
    const isBeforeWord = (): boolean => parser.lookAhead(() => ts.tokenIsIdentifierOrKeyword(parser.nextTokenJSDoc()));
    if (parser.token() === ts.SyntaxKind.WhitespaceTrivia && isBeforeWord()) parser.nextTokenJSDoc();
    if (!ts.tokenIsIdentifierOrKeyword(parser.token())) return undefined;
    let name: ts.EntityName = parser.parseJSDocIdentifierName();
    while (parser.token() === ts.SyntaxKind.DotToken && isBeforeWord()) {
        parser.nextTokenJSDoc();
        name = parser.createQualifiedName(name, parser.parseJSDocIdentifierName());
    }
    return name;
}

export function visitTypeAndName(table: Record<number, VisitChildren>): typeof table {
    const stock = table[ts.SyntaxKind.JSDocTag];
    table[ts.SyntaxKind.JSDocTag] = (node, visit, visitList) =>
        !isJSDocSuggestTag(node)
            ? stock(node, visit, visitList)
            : visit(node.tagName) ||
              visit(node.typeExpression) ||
              (node.name && visit(node.name)) ||
              stock(node, child => (child === node.tagName ? undefined : visit(child)), visitList);
    return table;
}

/** Upstream ignores a doc comment that does not start its line, as in `{ /** … *\/ size: string }`. */
export function keepInlineComments(
    stock: (node: ts.Node, text: string) => ts.CommentRange[] | undefined,
): typeof stock {
    return (node, text) => {
        const ranges = stock(node, text);
        if (ranges?.length) return ranges;
        // Only a comment with no other tag, which could change how a JavaScript file is checked.
        const inline = ts
            .getTrailingCommentRanges(text, node.pos)
            ?.filter(
                ({ pos, end }) =>
                    /^\/\*\*[^@]*(@suggest\s*\{([^@]|(?<![\s*])@)*)+$/.test(text.slice(pos, end)) &&
                    /^[ \t]*\S/.test(text.slice(end, node.end)),
            );
        return inline?.length ? inline : ranges;
    };
}

/** Upstream binds JSDoc only in JavaScript, but an object or function type needs its symbols. */
export function bindSuggestedTypes(
    setParents: (node: ts.JSDoc, isIncremental: boolean) => void,
    bind: (node: ts.Node) => void,
): typeof setParents {
    return (comment, isIncremental) => {
        setParents(comment, isIncremental);
        for (const tag of comment.tags ?? []) {
            if (!isJSDocSuggestTag(tag)) continue;
            bind(tag.typeExpression);
            ts.setParent(tag.typeExpression, tag);
        }
    };
}

/** Upstream looks for `import("…")` in JSDoc only in JavaScript. */
export function collectImportTypes(stock: (file: ts.SourceFile) => void): typeof stock {
    return file => {
        const isCollected = !!file.imports;
        stock(file);
        if (isCollected || !(file.flags & ts.InternalNodeFlags.PossiblyContainsDynamicImport) || ts.isInJSFile(file))
            return;
        for (const tag of getSuggestTags(file)) {
            forEachDescendant(tag, node => {
                if (!ts.isLiteralImportTypeNode(node)) return;
                ts.setParentRecursive(tag, false);
                file.imports = [...file.imports, node.argument.literal];
            });
        }
    };
}

/** Outside JavaScript, upstream resolves an import in JSDoc but does not load it. */
export function loadImportTypes(isInJavaScript: (specifier: ts.Node) => boolean): typeof isInJavaScript {
    return specifier => isInJavaScript(specifier) || !!getEnclosingSuggestTag(specifier);
}

/** Emit avoids the locals of every container in the binder's chain, such as the parameters of a function type. */
export function keepOutOfContainerChain(stock: (container: ts.Node) => void): typeof stock {
    // In a TypeScript file, a tag's type is all the JSDoc that is bound, and has no parent yet.
    const isInTag = (node: ts.Node): boolean =>
        ts.isInJSFile(node) ? !!getEnclosingSuggestTag(node) : !!(node.flags & ts.NodeFlags.JSDoc);
    return container => (isInTag(container) ? undefined : stock(container));
}
