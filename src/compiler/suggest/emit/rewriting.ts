// Makes each emitted tag true of the `.d.ts`. A name that is not there is written out, and a lost comment is put back.
import ts from "typescript";
import type { DeclarationScope } from "../../../upstream/scopes.ts";
import type { TagState } from "../tagState.ts";
import { getSubject, getSubjectsOfNode, isAboutOwnType, isPrivateMember } from "../subjects.ts";
import { getEnclosingSuggestTag, getHead, getSuggestTags, type SuggestTag } from "../tags.ts";
import { type EmittedTag, getEmittedTags } from "./emittedTags.ts";
import { getTagCheckerOfEmit, isStripped, resolveFirst } from "./keptNames.ts";
import { getStrandedTags } from "./strandedTags.ts";
import { toOneLine, writeOut } from "./writingOut.ts";

type Root = ts.SourceFile | ts.Bundle;
type WriteComment = (
    text: string,
    lineMap: readonly number[],
    writer: unknown,
    start: number,
    end: number,
    newLine: string,
) => void;

/** What takes the place of a tag's `@suggest {type} name`, each time that the last transform of its file has it printed. */
const replacements = new WeakMap<SuggestTag, string[]>();

export function rewriteTags(stock: (root: Root) => Root, getScope: () => DeclarationScope): typeof stock {
    return root => {
        const result = stock(root);
        for (const emitted of ts.isBundle(result) ? result.sourceFiles : [result]) {
            const file = ts.getOriginalNode(emitted) as ts.SourceFile;
            if (emitted === file && file.isDeclarationFile) continue;
            if (getSuggestTags(file).length && !getScope().options.removeComments)
                rewriteFile(getTagCheckerOfEmit(getScope()), file, emitted);
        }
        return result;
    };
}

function rewriteFile(tagState: TagState, file: ts.SourceFile, output: ts.SourceFile): void {
    for (const tag of getSuggestTags(file)) replacements.delete(tag);
    const emitted = getEmittedTags(file, output.statements).map(found => ({ ...found, path: [...found.path, output] }));
    for (const found of [...emitted, ...getStrandedTags(file, output, emitted)]) {
        const { tag, path, isPrinted } = found;
        if (tag.isMalformed || !getSubject(tag) || isPrivateMember(path[0])) continue;
        const text = rewrite(tagState, found);
        if (isPrinted) replacements.set(tag, [...(replacements.get(tag) ?? []), text]);
        if (!isPrinted && text)
            ts.addSyntheticLeadingComment(path[0], ts.SyntaxKind.MultiLineCommentTrivia, `* ${text} `, true);
    }
}

/** Empty where the tag has no meaning left. */
function rewrite(tagState: TagState, { tag, path, isPrinted }: EmittedTag): string {
    const file = ts.getSourceFileOfNode(tag);
    const isThere = (name: ts.EntityName): boolean => isDeclared(tagState, name, path) && !isStripped(tagState, name);
    const type = writeOut(tagState, tag.typeExpression.type, isThere);
    const name =
        isPrinted && isAboutOwnType(tag.parent as ts.JSDoc)
            ? tag.name && ts.entityNameToString(tag.name)
            : getNameAt(tag, path[0]);
    if (name === false || type === false) return "";
    const isUnchanged = type === undefined && name === (tag.name && ts.entityNameToString(tag.name));
    if (isUnchanged && isPrinted) return getHead(tag);
    const { pos, end } = tag.typeExpression.type;
    const written = type ?? toOneLine(file.text.slice(pos, end)).trim();
    return `@suggest {${written}}${name ? ` ${name}` : ""}`;
}

/** What the tag must call its subject on the emitted node: a name, nothing, or `false` if the subject is gone. */
function getNameAt(tag: SuggestTag, host: ts.Node): string | undefined | false {
    const subject = getSubject(tag)!;
    const candidates = getSubjectsOfNode(host);
    const defaults = candidates.filter(({ isDefault }) => isDefault);
    // An accessor may become a property, and `export default` a variable.
    const isRenamed =
        defaults.length === 1 && !ts.isParameter(defaults[0].declaration) && !ts.isParameter(subject.declaration);
    if (!tag.name && defaults.length === 1 && (isRenamed || defaults[0].name === subject.name)) return undefined;
    if (candidates.some(({ name }) => name === subject.name)) return subject.name;
    return isRenamed ? defaults[0].name : false;
}

/** Whether the name means in the `.d.ts` what it means in the source. */
function isDeclared(tagState: TagState, name: ts.EntityName, path: readonly ts.Node[]): boolean {
    const { escapedText } = ts.getFirstIdentifier(name);
    const file = ts.getSourceFileOfNode(name);
    const declaration = resolveFirst(tagState, name)?.declarations?.find(node => ts.getSourceFileOfNode(node) === file);
    const isNamed = (node: ts.Node): boolean =>
        (ts.getNameOfDeclaration(node as ts.Declaration) as ts.Identifier | undefined)?.escapedText === escapedText;
    const isOwn = declaration && (ts.isTypeParameterDeclaration(declaration) || ts.isParameter(declaration));
    if (!declaration || (isOwn && (getEnclosingSuggestTag(declaration) || ts.isJSDocTemplateTag(declaration.parent))))
        return true;
    if (isOwn) return path.some(node => getOwnDeclarations(node).some(isNamed));
    if (ts.findAncestor(declaration.parent, ts.isBlock)) return false;
    return path.some(
        node =>
            (ts.isSourceFile(node) || ts.isModuleBlock(node)) && node.statements.flatMap(getDeclarations).some(isNamed),
    );
}

function getOwnDeclarations(node: ts.Node): ts.Node[] {
    const { typeParameters = [], parameters = [] } = node as Partial<ts.SignatureDeclaration>;
    return [...typeParameters, ...parameters, ...getSubjectsOfNode(node).map(({ declaration }) => declaration)];
}

function getDeclarations(statement: ts.Statement): readonly ts.Node[] {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    if (!ts.isImportDeclaration(statement)) return [statement];
    const bindings = statement.importClause?.namedBindings;
    const named = bindings && (ts.isNamedImports(bindings) ? bindings.elements : [bindings]);
    return statement.importClause ? [statement.importClause, ...(named ?? [])] : [];
}

/** Only declaration files are printed with doc comments alone. */
export function printRewritten(stock: WriteComment, options: ts.PrinterOptions, printed: ts.SourceFile): WriteComment {
    const file = ts.getOriginalNode(printed) as ts.SourceFile;
    if (!options.onlyPrintJsDocStyle || !getSuggestTags(file).length) return stock;
    return (text, lineMap, writer, start, end, newLine) => {
        const changed = getSuggestTags(file).filter(tag => tag.parent.pos === start && replacements.has(tag));
        if (!changed.length) return stock(text, lineMap, writer, start, end, newLine);
        let rewritten = text.slice(0, end);
        for (const tag of changed.reverse()) {
            const queue = replacements.get(tag)!;
            const head = queue.length > 1 ? queue.shift()! : queue[0];
            rewritten = rewritten.slice(0, tag.pos) + head + rewritten.slice(tag.pos + getHead(tag).length);
        }
        stock(rewritten, ts.computeLineStarts(rewritten), writer, start, rewritten.length, newLine);
    };
}
