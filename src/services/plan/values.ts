// Finds the annotations that an expression has its type from. Only the shapes named here are proved.
import ts from "typescript";
import type { CheckerFacts } from "../../compiler/checkers/facts.ts";
import { getLeaves, getMembers } from "../../compiler/origins/openTypes.ts";
import { type Annotations, classify, getMet, hasTag, takeApart } from "./annotations.ts";

/** Far more than `a.b.c` through a few constants needs. It ends `const a = b, b = a`. */
const maxDepth = 12;

export function join(all: readonly Annotations[]): Annotations {
    return all.every(annotations => annotations !== undefined) ? all.flat() : undefined;
}

/** Until the plain checker meets an open union or a tag, each type that it makes is the twin's too. */
export function isTwinAlike(facts: CheckerFacts, node: ts.Node): boolean {
    return getMet(facts, node.getSourceFile()) !== "more";
}

/** Whether the object is the same one in every checker, so that stock's members are the twin's too. */
function isWrittenOut(facts: CheckerFacts, annotations: Annotations): annotations is readonly ts.Node[] {
    return !!annotations && !!takeApart(facts, annotations);
}

/** The same for a function. Of two signatures in `A & B` that look alike, stock keeps one, and the twin may keep both. */
export function isOneFunction(facts: CheckerFacts, annotations: Annotations): boolean {
    const nodes = annotations && takeApart(facts, annotations);
    const joinsTypes = (node: ts.Node): boolean =>
        ts.isIntersectionTypeNode(node) ||
        (ts.isUnionTypeNode(node) &&
            node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword).length > 1);
    const areOverloads = annotations?.slice(1).every(({ symbol }) => symbol && symbol === annotations[0].symbol);
    return !!nodes && !nodes.some(joinsTypes) && !!areOverloads;
}

export function getAnnotationsOfValue(facts: CheckerFacts, node: ts.Node, depth = 0): Annotations {
    // In JavaScript, a comment on the parentheses is a cast.
    if (depth > maxDepth || facts.guarded.has(node) || node.jsDoc) return undefined;
    const follow = (inner: ts.Node): Annotations => getAnnotationsOfValue(facts, inner, depth + 1);
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return follow(node.expression);
    if (ts.isAssertionExpression(node)) return [node.type];
    if (ts.isLiteralExpression(node)) return [];
    if (ts.isCallExpression(node)) {
        const signatures = getSignatures(facts, node, depth);
        return signatures && join(signatures.map(signature => toList(ts.getEffectiveReturnTypeNode(signature))));
    }
    const isAccess = ts.isPropertyAccessExpression(node);
    const symbol = isAccess || ts.isIdentifier(node) ? facts.scope.getNodeLinks(node).resolvedSymbol : undefined;
    // A property of a mapped type keeps the declaration of another, but not its type.
    const isAsDeclared = !symbol?.links?.mappedType && !symbol?.links?.containingType;
    const isProved =
        !isAccess || (isAsDeclared && isTwinAlike(facts, node)) || isWrittenOut(facts, follow(node.expression));
    return !isProved ? undefined : symbol && getAnnotationsOfSymbol(facts, symbol, depth + 1);
}

/** All the overloads that the call chose from. */
export function getSignatures(
    facts: CheckerFacts,
    call: ts.CallExpression | ts.NewExpression,
    depth = 0,
): ts.SignatureDeclaration[] | undefined {
    const signatures = facts.signatures.get(facts.scope.getNodeLinks(call));
    const isProved =
        isTwinAlike(facts, call) || isOneFunction(facts, getAnnotationsOfValue(facts, call.expression, depth + 1));
    if (!signatures || !isProved) return undefined;
    const declarations = signatures.map(getSoleDeclaration);
    return declarations.every(declaration => declaration !== undefined) ? declarations : undefined;
}

/** Nothing for a signature that several were merged into, or whose parameters are in a comment. */
export function getSoleDeclaration({
    declaration,
    compositeSignatures,
    flags,
}: ts.Signature): ts.SignatureDeclaration | undefined {
    const isMerged = compositeSignatures || flags & ts.SignatureFlags.IsSignatureCandidateForOverloadFailure;
    return !declaration || isMerged || ts.isJSDocSignature(declaration) ? undefined : declaration;
}

export function getAnnotationsOfSymbol(facts: CheckerFacts, found: ts.Symbol, depth = 0): Annotations {
    const { declarations } = getTarget(facts, found);
    if (!declarations?.length || hasTag(facts, declarations)) return undefined;
    return join(declarations.map(declaration => getAnnotationsOfDeclaration(facts, declaration, depth)));
}

/** What an import or an exported local stands for, where that is resolved. */
export function getTarget({ scope }: CheckerFacts, symbol: ts.Symbol): ts.Symbol {
    const target = symbol.flags & ts.SymbolFlags.Alias ? scope.getSymbolLinks(symbol).aliasTarget : symbol.exportSymbol;
    return scope.getMergedSymbol(target ?? symbol);
}

function getAnnotationsOfDeclaration(facts: CheckerFacts, node: ts.Declaration, depth: number): Annotations {
    if (ts.isBindingElement(node)) return getAnnotationsOfBinding(facts, node, depth);
    if (ts.isAccessor(node)) return toList(ts.isGetAccessor(node) ? node.type : node.parameters[0]?.type);
    const isTyped =
        ts.isVariableDeclaration(node) ||
        ts.isParameter(node) ||
        ts.isPropertySignature(node) ||
        ts.isPropertyDeclaration(node);
    // A function, a class or a namespace stands for itself. `takeApart` knows no other declaration.
    if (!isTyped) return ts.isInJSFile(node) && ts.getJSDocTypeTag(node) ? undefined : [node];
    const annotation = ts.getEffectiveTypeAnnotationNode(node);
    if (annotation) return [annotation];
    const value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
    if (value && ts.isArrowFunction(value) && !ts.isInJSFile(value)) return [value];
    return value && getAnnotationsOfValue(facts, value, depth);
}

/** `{ title }: { title: string }` or `const { title } = props`. */
function getAnnotationsOfBinding(facts: CheckerFacts, element: ts.BindingElement, depth: number): Annotations {
    const { parent: pattern, propertyName, name, initializer, dotDotDotToken } = element;
    if (!ts.isObjectBindingPattern(pattern) || dotDotDotToken) return undefined;
    if (initializer && !ts.isLiteralExpression(initializer)) return undefined;
    return getAnnotationsOfMember(
        facts,
        getAnnotationsOfDeclaration(facts, pattern.parent, depth + 1),
        propertyName ?? name,
    );
}

/** Those of the property with this name, in each of the object types. */
export function getAnnotationsOfMember(facts: CheckerFacts, objects: Annotations, name: ts.Node): Annotations {
    if (!isWrittenOut(facts, objects) || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return undefined;
    const lookUp = (leaf: ts.Type): Annotations => {
        if (isNullable(leaf)) return [];
        const { members, indexInfos } = leaf as ts.ObjectType;
        const property = members?.get(ts.escapeLeadingUnderscores(name.text));
        if (property) return getAnnotationsOfSymbol(facts, property, maxDepth);
        return indexInfos?.length === 0 ? [] : undefined;
    };
    const types = objects.map(object => facts.scope.getNodeLinks(object).resolvedType);
    const annotations = join(types.map(type => type && join(getLeaves(type).map(lookUp))));
    // Of `{ kind: Color } | { kind: "none" }`, the twin may pick another member than the origin checker does.
    const choices = types.flatMap(type => (type ? getMembers(type) : [])).filter(type => !isNullable(type));
    return annotations && choices.length > 1 && classify(facts, annotations) === "open" ? undefined : annotations;
}

function isNullable({ flags }: ts.Type): boolean {
    return !!(flags & ts.InternalTypeFlags.Nullable);
}

function toList(annotation: ts.Node | undefined): Annotations {
    return annotation && [annotation];
}
