// Tags are checked by a checker of their own. Upstream orders a union by when it first met each member,
// so resolving a tag's type in the plain checker could change its messages and its declaration files.
import ts from "typescript";
import { getMemberNodes } from "../memberNodes.ts";
import { messages } from "../messages.ts";
import { getMembers } from "../origins/openTypes.ts";
import { declaresType, type TagContext, tagRole } from "./context.ts";
import { getCandidates, getSubject, type Subject } from "./subjects.ts";
import { getSuggestTags, type SuggestTag } from "./tags.ts";

type CheckSourceFile = (file: ts.SourceFile, nodesToCheck?: readonly ts.Node[]) => void;

export function checkSuggestTags(stock: CheckSourceFile, context: TagContext): CheckSourceFile {
    const { program, scope } = context;
    const done = new Set<ts.SourceFile>();
    let tagChecker: ts.TypeChecker | undefined;
    return (file, nodesToCheck) => {
        const tags =
            done.has(file) || ts.skipTypeChecking(file, program.getCompilerOptions(), program)
                ? []
                : getSuggestTags(file);
        if (context.role === tagRole) {
            for (const tag of tags) checkTag(context, tag, file);
            return;
        }
        // First, because resolving a tag marks its names as used, on symbols that all checkers share.
        if (tags.length) {
            tagChecker ??= ts.createTypeChecker(program, tagRole);
            for (const diagnostic of tagChecker.getDiagnostics(file, scope.cancellationToken)) {
                const start = diagnostic.file === file ? diagnostic.start! : -1;
                if (tags.some(tag => tag.pos <= start && start < tag.end)) scope.diagnostics.add(diagnostic);
            }
            done.add(file);
        }
        stock(file, nodesToCheck);
    };
}

/** The type that a suggestion must fit. A type parameter stands for whatever meets its constraint. */
function getDeclaredType({ scope }: TagContext, declaration: ts.Node): ts.Type | undefined {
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

function checkTag(context: TagContext, tag: SuggestTag, file: ts.SourceFile): void {
    const report = (node: ts.Node, message: ts.DiagnosticMessage, ...args: string[]): void => {
        const start = ts.getTokenPosOfNode(node, file);
        context.scope.diagnostics.add(ts.createFileDiagnostic(file, start, node.end - start, message, ...args));
    };
    if (tag.isMalformed) return report(tag.typeExpression, messages.malformed);
    const subject = getSubject(tag);
    // Declaration emit keeps the comment of a private member or of a `@typedef`, but not what the comment was about.
    if (file.isDeclarationFile && isErasedByEmit(tag)) return;

    context.scope.checkSourceElement(tag.typeExpression);
    if (subject) {
        const misfit = findMisfit(context, tag, subject);
        if (misfit)
            report(
                tag.typeExpression.type,
                messages.notASubtype,
                ...misfit.map(type => context.scope.checker.typeToString(type)),
            );
        return;
    }
    const names = [...new Set(getCandidates(tag).map(({ name }) => `'${name}'`))];
    if (tag.name) report(tag.name, messages.unknownName, ts.entityNameToString(tag.name));
    else report(tag.typeExpression, names.length ? messages.nameNeeded : messages.noSubject, names.join(", "));
}

function isErasedByEmit(tag: SuggestTag): boolean {
    const { parent: host, tags } = tag.parent as ts.JSDoc;
    return (
        (ts.isClassElement(host) && !!(ts.getCombinedModifierFlags(host) & ts.ModifierFlags.Private)) ||
        (!getSubject(tag) &&
            !!tags?.some(
                other => ts.isJSDocTypedefTag(other) || ts.isJSDocCallbackTag(other) || ts.isJSDocOverloadTag(other),
            ))
    );
}

/** The first member of the suggested type that does not fit, and the type that it should have fitted. */
function findMisfit(context: TagContext, tag: SuggestTag, { declaration }: Subject): [ts.Type, ts.Type] | undefined {
    const { checker, getTypeFromTypeNode, isErrorType } = context.scope;
    const suggested = getMemberNodes(tag.typeExpression.type)
        .map(getTypeFromTypeNode)
        .filter(type => !isErrorType(type));
    const declared = getDeclaredType(context, declaration);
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
