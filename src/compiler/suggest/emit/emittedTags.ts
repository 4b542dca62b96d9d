// Which tags reach a `.d.ts` is read off what the transformer made: each of its nodes says whose comments it takes.
import ts from "typescript";
import { addToGroup } from "../../groups.ts";
import { getSuggestTags, type SuggestTag } from "../tags.ts";

export interface EmittedTag {
    readonly tag: SuggestTag;
    /** The node that the tag will be printed before, then those around it. */
    readonly path: readonly ts.Node[];
    /** False where the node stands for what the tag documents, but upstream prints no comment there. */
    readonly isPrinted: boolean;
}

export function getEmittedTags(file: ts.SourceFile, roots: readonly ts.Node[]): EmittedTag[] {
    const byStart = new Map<number, SuggestTag[]>();
    for (const tag of getSuggestTags(file)) addToGroup(byStart, tag.parent.parent.pos, tag);
    const found: EmittedTag[] = [];
    const visit = (node: ts.Node, around: readonly ts.Node[]): void => {
        const path = [node, ...around];
        const { pos } = ts.getCommentRange(node);
        // The outermost of the nodes that start together prints the comments.
        const isOutermost = !around.some(outer => ts.getCommentRange(outer).pos === pos);
        const tags = isOutermost ? (byStart.get(pos) ?? []) : [];
        found.push(...tags.map(tag => ({ tag, path, isPrinted: isPrinted(file, tag, node) })));
        ts.forEachChild(node, child => visit(child, path));
    };
    if (byStart.size) for (const root of roots) visit(root, []);
    return found;
}

/** A comment in the middle of a line is printed in a list of parameters only. */
function isPrinted(file: ts.SourceFile, { parent: comment }: SuggestTag, node: ts.Node): boolean {
    if (ts.isParameter(node) || ts.isTypeParameterDeclaration(node)) return true;
    return !!ts.getLeadingCommentRanges(file.text, comment.parent.pos)?.some(({ pos }) => pos === comment.pos);
}
