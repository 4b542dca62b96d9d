// Makes a `@suggest` tag work in the editor as `@param` does.
import ts from "typescript";
import type { TagContext } from "../compiler/suggest/context.ts";
import { getCandidates, getSubject } from "../compiler/suggest/subjects.ts";
import { getEnclosingSuggestTag, getSuggestTags, isJSDocSuggestTag, type SuggestTag } from "../compiler/suggest/tags.ts";
import type { GetCompletions } from "./completions/list.ts";

export function addTagName(names: readonly string[]): string[] {
    return [...names, "suggest"].sort();
}

export function completeInsideBraces(stock: (tag: ts.JSDocTag) => boolean): typeof stock {
    return tag => isJSDocSuggestTag(tag) || stock(tag);
}

export function completeSubjectNames(stock: GetCompletions): GetCompletions {
    return (...args) => {
        const [, , , file, position] = args;
        const tag = getSuggestTags(file).find(({ typeExpression: { end }, isMalformed }) =>
            !isMalformed && end < position && position - end < 200 && /^[ \t]+[\p{ID_Continue}$.-]*$/u.test(file.text.slice(end, position)));
        if (!tag) return stock(...args);
        const names = new Set(getCandidates(tag).map(({ name }) => name).filter(name => /^[\p{ID_Start}$_][\p{ID_Continue}$.-]*$/u.test(name)));
        return {
            isGlobalCompletion: false,
            isMemberCompletion: false,
            isNewIdentifierLocation: false,
            defaultCommitCharacters: [],
            entries: [...names].map(name => ({ name, kind: ts.ScriptElementKind.parameterElement, kindModifiers: "", sortText: "11" })),
        };
    };
}

type FindToken = (position: number, file: ts.SourceFile, start?: ts.Node, excludeJsDoc?: boolean) => ts.Node | undefined;

/** After the comment, the tag's last token must not make the position look like one in a type. Stock finds the tag's name there. */
export function ignoreTagBeforeCursor(stock: FindToken): FindToken {
    return (position, file, start, excludeJsDoc) => {
        const token = stock(position, file, start, excludeJsDoc);
        const tag = token && getEnclosingSuggestTag(token);
        return tag && tag.parent.end <= position ? tag.tagName : token;
    };
}

/** The tag whose name the node is, or ends. */
function getTagNamedBy(node: ts.Node): SuggestTag | undefined {
    const tag = getEnclosingSuggestTag(node);
    return tag?.name && tag.name.pos <= node.pos && node.end === tag.name.end ? tag : undefined;
}

export function resolveSubjectName(stock: (name: ts.Node) => ts.Symbol | undefined, { scope }: TagContext): typeof stock {
    return name => {
        const tag = getTagNamedBy(name);
        if (!tag) return stock(name);
        const subject = getSubject(tag);
        // A setter's parameter stands for the accessor, but is renamed with the parameter.
        const parameter = subject && ts.isSetAccessor(subject.declaration) ? subject.declaration.parameters[0] : undefined;
        return subject && scope.getSymbolOfDeclaration(parameter?.name.getText() === subject.name ? parameter : subject.declaration);
    };
}

/** Find references looks for a value or a type according to where the name stands. This name may be either. */
export function nameMayBeAType(stock: (node: ts.Node) => ts.SemanticMeaning): typeof stock {
    return node => getTagNamedBy(node) ? ts.SemanticMeaning.All : stock(node);
}

/** Upstream prints and shows an unknown tag as its comment alone. Give it the text that stock would have there. */
export function showAsWritten<T>(stock: (tag: ts.JSDocTag, ...rest: unknown[]) => T): typeof stock {
    return (tag, ...rest) => stock(isJSDocSuggestTag(tag) ? Object.create(tag, { comment: { value: tag.prose } }) as ts.JSDocTag : tag, ...rest);
}
