// Completions in and around a `@suggest` tag.
import ts from "typescript";
import { getCandidates } from "../../compiler/suggest/subjects.ts";
import {
    getEnclosingSuggestTag,
    getSuggestTags,
    isJSDocSuggestTag,
    type SuggestTag,
} from "../../compiler/suggest/tags.ts";
import type { GetCompletions } from "../completions/list.ts";

type FindToken = (
    position: number,
    file: ts.SourceFile,
    start?: ts.Node,
    excludeJsDoc?: boolean,
) => ts.Node | undefined;
type FindComment = (file: ts.SourceFile, position: number, ...tokens: unknown[]) => ts.CommentRange | undefined;

export function addTagName(names: readonly string[]): string[] {
    return [...names, "suggest"].sort();
}

export function completeInsideBraces(stock: (tag: ts.JSDocTag) => boolean): typeof stock {
    return tag => isJSDocSuggestTag(tag) || stock(tag);
}

export function completeInsideTag(stock: GetCompletions): GetCompletions {
    return (host, program, log, file, position, ...rest) => {
        const tag = getSuggestTags(file)
            .filter(({ pos }) => pos <= position)
            .pop();
        const listAt = (at: number): ts.CompletionInfo | undefined => stock(host, program, log, file, at, ...rest);
        if (!tag || position <= tag.typeExpression.pos || tag.parent.end <= position) return listAt(position);
        const list = isAtName(tag, file, position) ? listSubjects(tag) : listAt(position);
        // Stock takes a comment on the line of its parameter for code, and offers what is in scope all through it.
        const inScope = ts.isInComment(file, position) ? undefined : listAt(tag.typeExpression.pos);
        if (!list || !inScope) return list ?? inScope;
        const names = new Set(list.entries.map(({ name }) => name));
        return {
            ...list,
            entries: [
                ...list.entries,
                ...inScope.entries
                    .filter(({ name }) => !names.has(name))
                    .map(entry => ({ ...entry, sortText: `z${entry.sortText}` })),
            ],
        };
    };
}

function isAtName(
    { typeExpression: { end }, isMalformed }: SuggestTag,
    file: ts.SourceFile,
    position: number,
): boolean {
    return !isMalformed && end < position && /^[ \t]+[\p{ID_Continue}$.-]*$/u.test(file.text.slice(end, position));
}

function listSubjects(tag: SuggestTag): ts.CompletionInfo {
    const names = new Set(
        getCandidates(tag)
            .map(({ name }) => name)
            .filter(name => /^[\p{ID_Start}$_][\p{ID_Continue}$.-]*$/u.test(name)),
    );
    return {
        isGlobalCompletion: false,
        isMemberCompletion: false,
        isNewIdentifierLocation: false,
        defaultCommitCharacters: [],
        entries: [...names].map(name => ({
            name,
            kind: ts.ScriptElementKind.parameterElement,
            kindModifiers: "",
            sortText: "11",
        })),
    };
}

/** After the comment, the tag's last token must not make the position look like one in a type. Stock finds the tag's name there. */
export function ignoreTagBeforeCursor(stock: FindToken): FindToken {
    return (position, file, start, excludeJsDoc) => {
        const token = stock(position, file, start, excludeJsDoc);
        const tag = token && getEnclosingSuggestTag(token);
        return tag && tag.parent.end <= position ? tag.tagName : token;
    };
}

/** Upstream loses sight of a comment in the middle of a line once it is parsed. Those that only we parse must stay comments. */
export function seeInlineComments(stock: FindComment): FindComment {
    return (file, position, ...tokens) => {
        const range = stock(file, position, ...tokens);
        const comment = range
            ? undefined
            : getSuggestTags(file).find(({ parent }) => parent.pos < position && position < parent.end)?.parent;
        return comment && !hasInlineDocsInStock(comment.parent)
            ? { pos: comment.pos, end: comment.end, kind: ts.SyntaxKind.MultiLineCommentTrivia }
            : range;
    };
}

function hasInlineDocsInStock(host: ts.Node): boolean {
    return (
        ts.isParameter(host) ||
        ts.isTypeParameterDeclaration(host) ||
        ts.isVariableDeclaration(host) ||
        ts.isExportSpecifier(host) ||
        ts.isExpression(host)
    );
}
