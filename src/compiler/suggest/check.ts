// Tags are checked by a checker of their own. Upstream orders a union by when it first met each member,
// so resolving a tag's type in the plain checker could change its messages and its declaration files.
import ts from "typescript";
import { getMemberNodes } from "../memberNodes.ts";
import { messages } from "../messages.ts";
import { getMembers } from "../origins/openTypes.ts";
import { declaresType, getTagChecker, type TagState } from "./tagState.ts";

import { getCandidates, getSubject, isAboutOwnType, isPrivateMember, type Subject } from "./subjects.ts";
import { getSuggestTags, type SuggestTag } from "./tags.ts";

type CheckSourceFile = (file: ts.SourceFile, nodesToCheck?: readonly ts.Node[]) => void;

export function checkSuggestTags(stock: CheckSourceFile, tagState: TagState): CheckSourceFile {
    const { scope } = tagState;
    const checked = new WeakSet<ts.SourceFile>();
    return (file, nodesToCheck) => {
        const program = scope.host;
        const isSkipped = ts.skipTypeChecking(file, program.getCompilerOptions(), program);
        const tags = isSkipped || (file.isDeclarationFile && isDependency(program, file)) ? [] : getSuggestTags(file);
        if (tagState.role === "tags") {
            if (!checked.has(file)) for (const tag of tags) checkTag(tagState, tag, file);
            checked.add(file);
            return;
        }
        // First, because resolving a tag marks its names as used, on symbols that all checkers share.
        if (tags.length) {
            const diagnostics = getTagChecker(program).scope.checker.getDiagnostics(file, scope.cancellationToken);
            const reported = isDependency(program, file) ? [] : diagnostics.filter(isInTag);
            for (const diagnostic of reported)
                if (isInRegion(diagnostic, nodesToCheck)) scope.diagnostics.add(diagnostic);
        }
        stock(file, nodesToCheck);
    };
}

/** An editor has the lines on screen checked first. The language server gives no nodes, and gets the errors of all tags. */
function isInRegion({ start = -1 }: ts.Diagnostic, nodes: readonly ts.Node[] | undefined): boolean {
    return !nodes?.length || nodes.some(({ pos, end }) => pos <= start && start < end);
}

/** A hover or a list inside a tag makes the plain checker resolve it. In a dependency, what that reports does not count either. */
export function dropStrayErrors(
    stock: (...args: unknown[]) => ts.Diagnostic[],
    { role, scope }: TagState,
): typeof stock {
    const isStray = (diagnostic: ts.Diagnostic): boolean =>
        isInTag(diagnostic) && isDependency(scope.host, diagnostic.file!);
    return role === "tags" ? stock : (...args) => stock(...args).filter(diagnostic => !isStray(diagnostic));
}

function isInTag({ file, start = -1 }: ts.Diagnostic): boolean {
    return !!file && getSuggestTags(file).some(tag => tag.pos <= start && start < tag.end);
}

/** Its user cannot mend a wrong tag there. */
function isDependency(program: ts.Program, file: ts.SourceFile): boolean {
    const isBuiltReference = file.isDeclarationFile && file.resolvedPath !== file.path;
    return (
        isBuiltReference || program.isSourceFileFromExternalLibrary(file) || file.fileName.includes("/node_modules/")
    );
}

/** The type that a suggestion must fit. A type parameter stands for whatever meets its constraint. */
function getDeclaredType({ scope }: TagState, declaration: ts.Node): ts.Type | undefined {
    const { checker } = scope;
    const symbol = scope.getSymbolOfDeclaration(declaration);
    if (!symbol) return undefined;
    if (ts.isTypeParameterDeclaration(declaration))
        return checker.getBaseConstraintOfType(checker.getDeclaredTypeOfSymbol(symbol)) ?? checker.getUnknownType();
    if (declaresType(declaration)) return checker.getDeclaredTypeOfSymbol(symbol);
    // The type of `lane: "low"` is the type that the object is expected to have there.
    const expected = ts.isPropertyAssignment(declaration)
        ? checker.getContextualType(declaration.initializer)
        : undefined;
    return (
        expected ??
        (ts.isSetAccessor(declaration) ? scope.getWriteTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol))
    );
}

export function isRestParameter(declaration: ts.Node): boolean {
    return (ts.isParameter(declaration) || ts.isJSDocParameterTag(declaration)) && ts.isRestParameter(declaration);
}

function checkTag(tagState: TagState, tag: SuggestTag, file: ts.SourceFile): void {
    const report = (node: ts.Node, message: ts.DiagnosticMessage, ...args: string[]): void => {
        const start = ts.getTokenPosOfNode(node, file);
        tagState.scope.diagnostics.add(ts.createFileDiagnostic(file, start, node.end - start, message, ...args));
    };
    if (tag.isMalformed) return report(tag.typeExpression, messages.malformed);
    const subject = getSubject(tag);
    if (file.isDeclarationFile && isErasedByEmit(tag)) return;

    tagState.scope.checkSourceElement(tag.typeExpression);
    if (subject) {
        // An inferred type is written as a type literal, and may be narrower than what the source expected there.
        const mayBeInferred = file.isDeclarationFile && ts.findAncestor(subject.declaration, ts.isTypeLiteralNode);
        const misfit = !mayBeInferred && findMisfit(tagState, tag, subject);
        if (misfit)
            report(
                tag.typeExpression.type,
                messages.notASubtype,
                ...misfit.map(type => tagState.scope.checker.typeToString(type)),
            );
        return;
    }
    const names = [...new Set(getCandidates(tag).map(({ name }) => `'${name}'`))];
    if (tag.name) report(tag.name, messages.unknownName, ts.entityNameToString(tag.name));
    else report(tag.typeExpression, names.length ? messages.nameNeeded : messages.noSubject, names.join(", "));
}

/** A `.d.ts` keeps the comment of a private member or of a `@typedef`, but not what the comment was about. */
function isErasedByEmit(tag: SuggestTag): boolean {
    const comment = tag.parent as ts.JSDoc;
    return isPrivateMember(comment.parent) || (!getSubject(tag) && isAboutOwnType(comment));
}

/** The first member of the suggested type that does not fit, and the type that it should have fitted. */
function findMisfit(tagState: TagState, tag: SuggestTag, { declaration }: Subject): [ts.Type, ts.Type] | undefined {
    const { checker, getTypeFromTypeNode, isErrorType } = tagState.scope;
    const suggested = getMemberNodes(tag.typeExpression.type)
        .map(getTypeFromTypeNode)
        .filter(type => !isErrorType(type));
    const declared = getDeclaredType(tagState, declaration);
    if (!declared) return undefined;
    const element = isRestParameter(declaration) ? getElementType(checker, declared) : undefined;
    const own = element ? [element, declared] : [declared];
    const targets = own.flatMap(type => [type, ...getMembers(type).map(member => getUpperBound(checker, member))]);
    const misfit = suggested
        .flatMap(getMembers)
        .find(member => !targets.some(target => checker.isTypeAssignableTo(member, target)));
    return misfit && [misfit, own[0]];
}

function getElementType(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
    return checker.getIndexTypeOfType(checker.getApparentType(type), ts.IndexKind.Number);
}

function getUpperBound(checker: ts.TypeChecker, type: ts.Type): ts.Type {
    if (!(type.flags & ts.TypeFlags.Instantiable)) return type;
    return checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
}
