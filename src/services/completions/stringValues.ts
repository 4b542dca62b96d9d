// Values inside quotes.
import ts from "typescript";
import { getMembers } from "../../compiler/origins/openTypes.ts";
import { getAllLiterals, type OriginLiteral } from "../../compiler/origins/originSets.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { whileTyping } from "../../compiler/twin/ownValues.ts";
import { getPropertyName } from "../../order/propertyName.ts";
import type { CompletionRequest, Request } from "../pipeline/request.ts";
import { findSuggestions, type Result, type SideCheckers } from "../pipeline/results.ts";
import { resolveCallFirst, withChecker } from "../pipeline/sides.ts";
import { escapeForLiteral } from "../quoting.ts";
import { runCaptured } from "./capture.ts";
import { getDiscriminantType, withOtherDiscriminants } from "./discriminants.ts";
import { getQuotedKeyPosition, getSiblingStrings } from "./keyPositions.ts";
import type { Suggestions } from "./suggestion.ts";
import { findWord } from "./words.ts";

/** Not a module name, an export name or a property name: upstream lists those from symbols or from the disk. */
export function isValuePosition(literal: ts.StringLiteralLike): boolean {
    const parent = ts.walkUpParentheses(literal.parent);
    const isModuleName =
        ts.isImportDeclaration(parent) ||
        ts.isExportDeclaration(parent) ||
        ts.isExternalModuleReference(parent) ||
        ts.isJSDocImportTag(parent) ||
        ts.isImportCall(parent) ||
        ts.isRequireCallArgument(literal) ||
        (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(ts.walkUpParentheses(parent.parent)));
    return !isModuleName && !ts.isImportOrExportSpecifier(parent) && !getQuotedKeyPosition(literal);
}

export function suggestStringValues(
    checkers: SideCheckers,
    request: CompletionRequest,
    literal: ts.StringLiteralLike,
): Suggestions {
    const isUsed = getUsedTest(literal, checkers.origin.scope.checker);
    const result = findStrings(checkers, request, literal);
    const word = findWord(literal, request.position, result);
    const replacementSpan = word?.span ?? ts.createTextSpanFromStringLiteralLikeContent(literal, request.position);
    const unused = withOtherDiscriminants(checkers.origin, literal, result.literals).filter(
        ({ type }) => !isUsed(type.value as string) && (word?.takes(type.value as string) ?? true),
    );
    const list = unused.map(found => ({
        literal: found,
        entry: {
            name: escapeForLiteral(found.type.value as string, literal, request.file),
            kind: ts.ScriptElementKind.string,
            sortText: "",
            replacementSpan,
        },
    }));
    return { list, isLaterWord: word?.isLater };
}

/** The strings that the position suggests, those already used nearby among them. */
export function findStrings(checkers: SideCheckers, request: Request, literal: ts.StringLiteralLike): Result {
    const isTypedText = (type: ts.Type): boolean => type.isStringLiteral() && type.value === literal.text;
    const result = findSuggestions(checkers, {
        property: getPropertyNameOfValue(literal),
        getAttempts: side => getExpectedTypes(side, request, literal),
        keeps: (side, type, types) => type.isStringLiteral() && !(isTypedText(type) && isEcho(side, literal, types)),
        takesAnything: (type, types) =>
            mayFollowText(type, types, literal) && isInGenericCall(checkers.origin, literal),
    });
    const parent = ts.walkUpParentheses(literal.parent);
    const isCompared =
        ts.isCaseClause(parent) ||
        (ts.isBinaryExpression(parent) && ts.isEqualityOperatorKind(parent.operatorToken.kind));
    const fits = ({ type, marks }: OriginLiteral): boolean =>
        type.isStringLiteral() && (isCompared || !marks?.isOnlyCompared);
    return { ...result, literals: result.literals.filter(fits) };
}

function getPropertyNameOfValue(literal: ts.StringLiteralLike): string | undefined {
    // In the built compiler, `ts` has only the names that are written out.
    const compiler = {
        isParenthesizedExpression: ts.isParenthesizedExpression,
        isConditionalExpression: ts.isConditionalExpression,
        isJsxExpression: ts.isJsxExpression,
        isPropertyAssignment: ts.isPropertyAssignment,
        isJsxAttribute: ts.isJsxAttribute,
        isBinaryExpression: ts.isBinaryExpression,
        isPropertyAccessExpression: ts.isPropertyAccessExpression,
        isCallExpression: ts.isCallExpression,
        isStringLiteralLike: ts.isStringLiteralLike,
    };
    return getPropertyName(compiler, literal);
}

/**
 * In `align("cen|")`, a type argument may be inferred from the text, and would then follow any other text. Upstream
 * also tries with inference blocked, so a text that is in all the types is a member of a closed union.
 */
export function mayFollowText(type: ts.Type, types: readonly ts.Type[], { text }: ts.StringLiteralLike): boolean {
    const hasText = (other: ts.Type): boolean =>
        getMembers(other).some(member => member.isStringLiteral() && member.value === text);
    const isOneOfMany = (other: ts.Type): boolean =>
        hasText(other) && getMembers(other).filter(member => member.isLiteral()).length > 1;
    return hasText(type) && !types.every(isOneOfMany);
}

/** Runs upstream's own search on the side checker, and captures which types it tries. */
function getExpectedTypes(side: SideChecker, { program, host }: Request, literal: ts.StringLiteralLike): ts.Type[][] {
    resolveCallFirst(side, literal);
    const file = literal.getSourceFile();
    const position = literal.getStart(file) + 1;
    const search = (): unknown =>
        ts.getStringLiteralCompletionEntries(file, literal, position, withChecker(program, side), host, {});
    const isInferred = side.role === "twin" && (isInGenericCall(side, literal) || mayTakeOtherOverload(side, literal));
    const [, capture] = runCaptured(side.scope.checker, () =>
        isInferred ? whileTyping(side, literal, search) : search(),
    );
    const discriminant = getDiscriminantType(side, literal);
    return [...capture.attempts.values()].map(types => (discriminant ? [discriminant, ...types] : types));
}

/** Whether the string may take part in inferring a type argument. */
export function isInGenericCall({ scope }: SideChecker, literal: ts.Node): boolean {
    return !!ts.findAncestor(literal, node => {
        const isOwnStatement = ts.isBlock(node.parent ?? node) && !ts.isReturnStatement(node);
        if (isOwnStatement) return "quit";
        return ts.isCallLikeExpression(node) && !!scope.checker.getResolvedSignature(node)?.target?.typeParameters;
    });
}

/**
 * A plain overload takes the unfinished text that a generic one before it rejects. And for `sing({ voice: "|" })`,
 * upstream looks at all overloads only if none of them fits.
 */
function mayTakeOtherOverload({ scope: { checker } }: SideChecker, literal: ts.StringLiteralLike): boolean {
    const argument = ts.findAncestor(literal, ({ parent }) => !isPartOfArgument(parent))!;
    const call = argument.parent;
    if (!ts.isCallOrNewExpression(call)) return false;
    const kind = ts.isNewExpression(call) ? ts.SignatureKind.Construct : ts.SignatureKind.Call;
    const signatures = checker.getSignaturesOfType(
        checker.getTypeAtLocation(call.expression).getNonNullableType(),
        kind,
    );
    return ts.skipParentheses(argument) === literal
        ? signatures.some(({ typeParameters }) => typeParameters)
        : signatures.length > 1;
}

function isPartOfArgument(node: ts.Node): boolean {
    return (
        ts.isParenthesizedExpression(node) ||
        ts.isPropertyAssignment(node) ||
        ts.isObjectLiteralExpression(node) ||
        ts.isArrayLiteralExpression(node)
    );
}

/** In a generic call, the text being typed is inferred as a type argument, and `T | string` would absorb it. */
function isEcho(side: SideChecker, literal: ts.StringLiteralLike, types: readonly ts.Type[]): boolean {
    const { checker } = side.scope;
    if (ts.isLiteralTypeNode(literal.parent) || !isInGenericCall(side, literal)) return false;
    const has = (type: ts.Type | undefined): boolean => hasValue(side, type, literal);
    // Among overloads, the type of the signature that upstream picked may not be the one with the literal.
    if (!types.some(has) || !has(ts.getContextualTypeFromParent(literal, checker))) return false;
    return !has(ts.getContextualTypeFromParent(literal, checker, ts.ContextFlags.IgnoreNodeInferences));
}

export function hasValue(origin: SideChecker, type: ts.Type | undefined, { text }: ts.StringLiteralLike): boolean {
    return !!type && getAllLiterals(origin, [type]).literals.some(found => found.type.value === text);
}

function getUsedTest(literal: ts.StringLiteralLike, checker: ts.TypeChecker): (value: string) => boolean {
    const parent = ts.walkUpParentheses(literal.parent);
    if (ts.isCaseClause(parent)) {
        const tracker = ts.newCaseClauseTracker(checker, parent.parent.clauses);
        return value => tracker.hasValue(value);
    }
    const used = getSiblingStrings(literal);
    return value => used.has(value);
}
