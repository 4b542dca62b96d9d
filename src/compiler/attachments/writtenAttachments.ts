// What suggests as a tag does, but is none to `tsc`: a `@suggest` with no braces, and an `enum KnownX` beside
// `type X = string`. Each gets a tag that is no part of the syntax tree, so it is never an error and changes no output.
import ts from "typescript";
import { findTags, getSuggestTags, isJSDocSuggestTag, type SuggestTag } from "../suggest/tags.ts";
import { forEachDescendant } from "../treeWalks.ts";

const literal = String.raw`(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?[\d][\w.]*)`;
const listOfLiterals = new RegExp(String.raw`^${literal}(?:\s*,\s*${literal})*$`);

const tagsOfFiles = new WeakMap<ts.SourceFile, readonly SuggestTag[]>();

/** The written tags and the synthetic ones, in their order. */
export function getAllTags(file: ts.SourceFile): readonly SuggestTag[] {
    let tags = tagsOfFiles.get(file);
    if (!tags) {
        const known = file.text.includes("enum Known") ? getTagsOfKnownEnums(file.statements) : [];
        tags = [...getSuggestTags(file), ...getTagsWithoutBraces(file), ...known].sort(
            (first, second) => first.pos - second.pos,
        );
        tagsOfFiles.set(file, tags);
    }
    return tags;
}

function getTagsWithoutBraces(file: ts.SourceFile): SuggestTag[] {
    const isProse = (tag: ts.JSDocTag): tag is ts.JSDocTag =>
        tag.tagName.escapedText === ts.escapeLeadingUnderscores("suggest") && !isJSDocSuggestTag(tag);
    return findTags(file, isProse).flatMap(prose => {
        const line = /.*/.exec(file.text.slice(prose.tagName.end, prose.parent.end - "*/".length))![0].trim();
        const type = listOfLiterals.test(line) ? line.match(new RegExp(literal, "g"))!.join(" | ") : line;
        return (type && createTag(type, prose.pos, prose.parent)) || [];
    });
}

function getTagsOfKnownEnums(statements: readonly ts.Statement[]): SuggestTag[] {
    const enums = new Map(statements.filter(ts.isEnumDeclaration).map(node => [ts.idText(node.name), node]));
    return statements.flatMap(statement => {
        if (ts.isModuleDeclaration(statement)) return getTagsOfKnownEnums(getBody(statement));
        const known = ts.isTypeAliasDeclaration(statement) ? enums.get(`Known${ts.idText(statement.name)}`) : undefined;
        if (!known || !enumFits(known, (statement as ts.TypeAliasDeclaration).type)) return [];
        const comment = ts.factory.createJSDocComment();
        ts.setParent(comment, statement);
        const tag = createTag(ts.idText(known.name), statement.pos, comment);
        return tag ? [tag] : [];
    });
}

function getBody({ body }: ts.ModuleDeclaration): readonly ts.Statement[] {
    if (body && ts.isModuleDeclaration(body)) return getBody(body);
    return body && ts.isModuleBlock(body) ? body.statements : [];
}

function enumFits({ members }: ts.EnumDeclaration, { kind }: ts.TypeNode): boolean {
    const strings = members.filter(({ initializer }) => initializer && ts.isStringLiteralLike(initializer));
    if (kind === ts.SyntaxKind.StringKeyword) return strings.length === members.length;
    return kind === ts.SyntaxKind.NumberKeyword && !strings.length;
}

/** Nothing unless the text is one whole type that declares nothing, and so needs no binding. */
function createTag(type: string, position: number, comment: ts.Node): SuggestTag | undefined {
    const tag = ts.parseIsolatedJSDocComment(`/** @suggest {${type}} */`)?.jsDoc.tags?.[0];
    if (!tag || !isJSDocSuggestTag(tag) || tag.isMalformed || tag.name || tag.comment) return undefined;
    const nodes: ts.Node[] = [];
    forEachDescendant(tag, node => nodes.push(node));
    if (
        nodes.some(
            node =>
                ts.isDeclaration(node) ||
                ts.isImportTypeNode(node) ||
                ts.isMappedTypeNode(node) ||
                ts.isTypeLiteralNode(node) ||
                ts.isFunctionLike(node),
        )
    )
        return undefined;
    ts.setParentRecursive(tag, false);
    ts.setParent(tag, comment);
    for (const node of nodes) {
        // The parser takes a lone comment for JavaScript, and its positions are not the file's.
        const flags = (node.flags & ~ts.NodeFlags.JavaScriptFile) | ts.NodeFlags.JSDoc;
        Object.assign(node, { pos: position, end: position + 1, flags });
    }
    return Object.assign(tag, { isSynthetic: true });
}
