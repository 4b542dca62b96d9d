// Completions in and around a `@suggest` tag.
import ts from "typescript";
import { getCandidates } from "../../compiler/suggest/subjects.ts";
import {
    getEnclosingSuggestTag,
    getSuggestTags,
    isJSDocSuggestTag,
    type SuggestTag,
} from "../../compiler/suggest/tags.ts";
import { extendAnswer } from "../pipeline/answer.ts";
import type { CompletionRequest } from "../pipeline/request.ts";
import { listLimits } from "../pipeline/sides.ts";

type List = ts.CompletionInfo | undefined;

type FindToken = (
    position: number,
    file: ts.SourceFile,
    start?: ts.Node,
    excludeJsDoc?: boolean,
) => ts.Node | undefined;
type FindComment = (file: ts.SourceFile, position: number, ...tokens: unknown[]) => ts.CommentRange | undefined;

export function addTagName(names: readonly string[]): string[] {
    return [...names, "suggest"];
}

export function completeInsideBraces(stock: (tag: ts.JSDocTag) => boolean): typeof stock {
    return tag => isJSDocSuggestTag(tag) || stock(tag);
}

/** The tag whose type or name the position may be in. */
export function getTagAt(file: ts.SourceFile, position: number): SuggestTag | undefined {
    const tag = getSuggestTags(file)
        .filter(({ pos }) => pos <= position)
        .pop();
    return tag && tag.typeExpression.pos < position && position < tag.parent.end ? tag : undefined;
}

export function extendListInTag(request: CompletionRequest, tag: SuggestTag, listAt: (position: number) => List): List {
    const { file, position } = request;
    // Stock takes a comment on the line of its parameter for code, and offers what is in scope all through it.
    const isComment = !!ts.isInComment(file, position);
    const isInType = position < tag.typeExpression.end || (tag.isMalformed && position <= tag.end);
    const stock = isComment && isInType ? undefined : listAt(isComment ? position : tag.typeExpression.pos);
    return extendAnswer(request, stock, {
        kind: "tagList",
        limits: listLimits,
        plan: () => (isAtName(tag, file, position) ? "name" : isInType || !isComment ? "type" : undefined),
        add: part => (part === "name" ? listSubjects(tag) : listAt(position)),
        merge: mergeListInTag,
    });
}

function mergeListInTag(stock: List, ours: ts.CompletionInfo): List {
    const names = new Set(ours.entries.map(({ name }) => name));
    const others = stock?.entries.filter(({ name }) => !names.has(name)) ?? [];
    return {
        ...ours,
        entries: [...ours.entries, ...others.map(entry => ({ ...entry, sortText: `z${entry.sortText}` }))],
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

/**
 * After the comment, the tag's last token must not make the position look like one in a type.
 * Stock finds the tag's name there, or the token before a comment that it does not parse.
 */
export function ignoreTagBeforeCursor(stock: FindToken): FindToken {
    return (position, file, start, excludeJsDoc) => {
        const token = stock(position, file, start, excludeJsDoc);
        const tag = token && getEnclosingSuggestTag(token);
        if (!tag || position < tag.parent.end) return token;
        const host = tag.parent.parent;
        return isParsedByStock(tag.parent, file) ? tag.tagName : stock(host.pos, file, start, excludeJsDoc);
    };
}

/** Upstream loses sight of a comment in the middle of a line once it is parsed. Those that only we parse must stay comments. */
export function seeInlineComments(stock: FindComment): FindComment {
    return (file, position, ...tokens) => {
        const range = stock(file, position, ...tokens);
        const comment = range
            ? undefined
            : getSuggestTags(file).find(({ parent }) => parent.pos < position && position < parent.end)?.parent;
        return comment && !isParsedByStock(comment, file)
            ? { pos: comment.pos, end: comment.end, kind: ts.SyntaxKind.MultiLineCommentTrivia }
            : range;
    };
}

/** One that starts its line is, and so is any on a parameter, a variable or the like. */
function isParsedByStock({ pos, parent: host }: ts.Node, file: ts.SourceFile): boolean {
    return (
        !!ts.getLeadingCommentRanges(file.text, host.pos)?.some(range => range.pos === pos) ||
        ts.isParameter(host) ||
        ts.isTypeParameterDeclaration(host) ||
        ts.isVariableDeclaration(host) ||
        ts.isExportSpecifier(host) ||
        ts.isExpression(host)
    );
}
