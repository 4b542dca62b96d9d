// Reads each file as an edit leaves it, and mends the tags that the edit has broken.
import ts from "typescript";
import { isRestParameter } from "../../compiler/suggest/check.ts";
import { resolveFirst } from "../../compiler/suggest/emit/keptNames.ts";
import { spellValues, writeOut } from "../../compiler/suggest/emit/writingOut.ts";
import { getCandidates, getSubject } from "../../compiler/suggest/subjects.ts";
import { createTagChecker, type TagState } from "../../compiler/suggest/tagState.ts";
import { getHead, getSuggestTags, type SuggestTag } from "../../compiler/suggest/tags.ts";
import { forEachDescendant } from "../../compiler/treeWalks.ts";
import { applyChanges, composeChanges, getOldPosition } from "../textChanges.ts";

type Edits = readonly ts.FileTextChanges[];

/** A file after the edit, with a checker that knows that file alone. */
interface Edited {
    readonly file: ts.SourceFile;
    readonly checker: ts.TypeChecker;
}

export function mendTags(program: ts.Program, edits: Edits): Edits {
    const isSound = (tag: SuggestTag): boolean => !tag.isMalformed && !!getSubject(tag);
    const before = edits.flatMap(({ fileName }) => program.getSourceFile(fileName) ?? []).flatMap(getSuggestTags);
    const importers = program
        .getSourceFiles()
        .filter(file => getSuggestTags(file).some(tag => getImportTypes(tag).length));
    if (!before.some(isSound) && !importers.length) return edits;

    const tagState = createTagChecker(program);
    const untouched = importers.filter(file => !edits.some(({ fileName }) => fileName === file.fileName));
    const all = [...edits, ...untouched.map(({ fileName }) => ({ fileName, textChanges: [] }))];
    const originals = [...before, ...untouched.flatMap(getSuggestTags)];
    const edited = new Map(all.map(edit => [edit.fileName, readEdited(program, edit)]));
    const mended = all.map(edit => {
        const { file } = edited.get(edit.fileName)!;
        const mends = getSuggestTags(file).flatMap(tag => {
            const original = findOriginal(originals, edit, tag);
            return original && isSound(original) ? mendTag(tagState, edited, original, tag) : [];
        });
        return mends.length ? { ...edit, textChanges: composeChanges(edit.textChanges, mends) } : edit;
    });
    return mended.filter((edit, index) => index < edits.length || edit.textChanges.length);
}

function readEdited(program: ts.Program, { fileName, textChanges }: ts.FileTextChanges): Edited {
    const old = program.getSourceFile(fileName);
    const file = ts.createSourceFile(
        fileName,
        applyChanges(old?.text ?? "", textChanges),
        ts.ScriptTarget.Latest,
        true,
        old?.scriptKind,
    );
    const host: ts.CompilerHost = {
        getSourceFile: name => (name === fileName ? file : undefined),
        getDefaultLibFileName: () => "",
        getCurrentDirectory: () => program.getCurrentDirectory(),
        getCanonicalFileName: name => name,
        useCaseSensitiveFileNames: () => true,
        getNewLine: () => "\n",
        fileExists: name => name === fileName,
        readFile: () => undefined,
        writeFile: () => {},
    };
    const options = { allowJs: true, allowNonTsExtensions: true, noLib: true, noResolve: true, types: [] };
    return { file, checker: ts.createProgram([fileName], options, host).getTypeChecker() };
}

/** A tag that the edit did not write is the one that stood there. One that it wrote was moved or copied. */
function findOriginal(
    originals: readonly SuggestTag[],
    edit: ts.FileTextChanges,
    tag: SuggestTag,
): SuggestTag | undefined {
    const same = tag.isMalformed ? [] : originals.filter(other => getHead(other) === getHead(tag));
    const oldPosition = getOldPosition(edit.textChanges, tag.pos);
    if (oldPosition !== undefined)
        return same.find(other => other.pos === oldPosition && other.getSourceFile().fileName === edit.fileName);
    const getNames = (each: SuggestTag): string =>
        getCandidates(each)
            .map(({ name }) => name)
            .join();
    const isOnOtherNames = (other: SuggestTag): number => Number(getNames(other) !== getNames(tag));
    const distance = (other: SuggestTag): number => Math.abs(other.pos - tag.pos);
    return same.sort((one, other) => isOnOtherNames(one) - isOnOtherNames(other) || distance(one) - distance(other))[0];
}

function mendTag(
    tagState: TagState,
    edited: ReadonlyMap<string, Edited>,
    original: SuggestTag,
    tag: SuggestTag,
): ts.TextChange[] {
    if (!getSubject(tag)) return [mendName(original, tag)];
    const { checker } = edited.get(tag.getSourceFile().fileName)!;
    const isThere = (name: ts.EntityName): boolean => {
        const { text } = ts.getFirstIdentifier(name);
        const isOwnTypeParameter = getCandidates(tag).some(candidate => candidate.name === text);
        const isInScope =
            isOwnTypeParameter || checker.resolveName(text, tag.typeExpression, ts.SymbolFlags.All, false);
        return (
            !isLocal(resolveFirst(tagState, name), original) ||
            (!!isInScope && keepsTypeParameters(original, tag, name))
        );
    };
    const { type } = tag.typeExpression;
    const replace = (node: ts.Node, newText: string): ts.TextChange => ({
        span: ts.createTextSpanFromBounds(node.getStart(), node.end),
        newText,
    });
    const written = writeOut(tagState, original.typeExpression.type, isThere);
    if (written) return [replace(type, written)];
    // On a rest parameter the type is that of each argument, and on the array that it has become, that of the whole.
    const [wasRest, isRest] = [original, tag].map(other => isRestParameter(getSubject(other)!.declaration));
    if (wasRest && !isRest && !ts.isArrayTypeNode(type)) return [replace(type, `(${type.getText()})[]`)];
    const imports = getImportTypes(tag);
    return getImportTypes(original).flatMap((node, index) =>
        isExportGone(tagState, edited, node) ? [replace(imports[index], spellValues(tagState, node))] : [],
    );
}

/** Declared in the tag's file, outside the tag, and not for all files to see. */
function isLocal(symbol: ts.Symbol | undefined, tag: SuggestTag): boolean {
    const file = tag.getSourceFile();
    const declaration = symbol?.declarations?.find(node => node.getSourceFile() === file);
    if (!declaration || (tag.pos <= declaration.pos && declaration.end <= tag.end)) return false;
    return (
        ts.isExternalModule(file) ||
        declaration.parent !== file ||
        !!(declaration as ts.TypeAliasDeclaration).typeParameters
    );
}

/** A type parameter may have been removed as unused. */
function keepsTypeParameters(original: SuggestTag, tag: SuggestTag, name: ts.EntityName): boolean {
    const [before, after] = [original, tag].map(other => {
        const types = other
            .getSourceFile()
            .statements.filter(node => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node));
        const declaration = types.find(type => type.name.text === ts.entityNameToString(name));
        return declaration && (declaration.typeParameters?.length ?? 0);
    });
    return before === undefined || after === undefined || before === after;
}

function getImportTypes(tag: SuggestTag): ts.ImportTypeNode[] {
    const nodes: ts.ImportTypeNode[] = [];
    forEachDescendant(tag.typeExpression, node => ts.isImportTypeNode(node) && nodes.push(node));
    return nodes;
}

/** Upstream leaves an `import("…").Name` behind when it moves the declaration. */
function isExportGone({ scope }: TagState, edited: ReadonlyMap<string, Edited>, node: ts.ImportTypeNode): boolean {
    const module = ts.isLiteralImportTypeNode(node)
        ? scope.checker.getSymbolAtLocation(node.argument.literal)
        : undefined;
    const after = module?.valueDeclaration && edited.get(module.valueDeclaration.getSourceFile().fileName);
    if (!after || !node.qualifier) return false;
    const { escapedText } = ts.getFirstIdentifier(node.qualifier);
    return !!module.exports?.has(escapedText) && !after.file.symbol?.exports?.has(escapedText);
}

/** Gives the tag the new name of its subject, or takes it out with its subject. */
function mendName(original: SuggestTag, tag: SuggestTag): ts.TextChange {
    const [before, after] = [original, tag].map(other => getCandidates(other).map(({ name }) => name));
    const { name: oldName } = getSubject(original)!;
    const newName = after.includes(oldName)
        ? oldName
        : before.length === after.length && after[before.indexOf(oldName)];
    const end = (tag.name ?? tag.typeExpression).end;
    const isWritable = newName && /^[\p{ID_Start}$_][\p{ID_Continue}$.]*$/u.test(newName);
    if (isWritable) return { span: ts.createTextSpanFromBounds(tag.typeExpression.end, end), newText: ` ${newName}` };
    // A private name cannot be written, but one subject needs none.
    if (newName && after.length === 1)
        return { span: ts.createTextSpanFromBounds(tag.typeExpression.end, end), newText: "" };
    return { span: ts.createTextSpanFromBounds(tag.pos, end), newText: "" };
}
