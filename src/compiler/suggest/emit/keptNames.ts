// A tag that reaches the `.d.ts` keeps the imports and locals that it names, as an annotation does, where that is safe.
import ts from "typescript";
import type { DeclarationScope } from "../../../upstream/scopes.ts";
import { getNamesIn } from "../../treeWalks.ts";
import { isPrivateMember } from "../subjects.ts";
import { getTagChecker, type TagState } from "../tagState.ts";
import { getSuggestTags } from "../tags.ts";
import { getEmittedTags } from "./emittedTags.ts";

type Transform = (statement: ts.Node) => ts.Node | readonly ts.Node[] | undefined;

export function keepNamesOfTags(stock: Transform, getScope: () => DeclarationScope): Transform {
    return statement => {
        const emitted = stock(statement);
        const file = ts.getSourceFileOfNode(statement) as ts.SourceFile | undefined;
        if (!emitted || !file || !getSuggestTags(file).length) return emitted;
        const scope = getScope();
        // Such a statement stands in for itself until it is transformed.
        const isPlaceholder =
            emitted === statement &&
            ts.isLateVisibilityPaintedStatement(statement) &&
            scope.lateStatementReplacementMap.has(ts.getNodeId(statement));
        if (scope.options.removeComments || isPlaceholder) return emitted;
        const tags = getEmittedTags(file, [emitted].flat()).filter(
            ({ tag, path }) => !tag.isMalformed && !isPrivateMember(path[0]),
        );
        for (const name of tags.flatMap(({ tag }) => getNamesIn(tag.typeExpression))) {
            if (!canKeep(getTagCheckerOfEmit(scope), name)) continue;
            const visibility = scope.resolver.isEntityNameVisible(name, name);
            if (visibility.aliasesToMakeVisible) scope.handleSymbolAccessibilityError(visibility);
        }
        return emitted;
    };
}

/** Whether what the name stands for can be in the `.d.ts` with no error. */
function canKeep(tagState: TagState, name: ts.EntityName, seen = new Set<ts.Node>()): boolean {
    const file = ts.getSourceFileOfNode(name);
    const locals =
        resolveFirst(tagState, name)?.declarations?.filter(
            declaration => ts.getSourceFileOfNode(declaration) === file,
        ) ?? [];
    if (isStripped(tagState, name)) return false;
    return locals.every(declaration => {
        const isPublished = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
        if (
            seen.has(declaration) ||
            isPublished ||
            ts.isTypeParameterDeclaration(declaration) ||
            ts.findAncestor(declaration, ts.isAnyImportSyntax)
        )
            return true;
        seen.add(declaration);
        const isType =
            ts.isTypeAliasDeclaration(declaration) ||
            ts.isInterfaceDeclaration(declaration) ||
            ts.isEnumDeclaration(declaration);
        const written = ts.isVariableDeclaration(declaration)
            ? (declaration.type ?? declaration.initializer)
            : isType
              ? declaration
              : undefined;
        return (
            !!written && isSelfEvident(written) && getNamesIn(written).every(inner => canKeep(tagState, inner, seen))
        );
    });
}

/** Whether the syntax says all about its type. An inferred type may need a name that cannot be written. */
function isSelfEvident(node: ts.Node, isConstant = false): boolean {
    const every = (isConstantInside: boolean): boolean =>
        !ts.forEachChild(node, child => !isSelfEvident(child, isConstantInside));
    if (ts.isAssertionExpression(node))
        return ts.isConstTypeReference(node.type) && isSelfEvident(node.expression, true);
    if (ts.isPropertyAssignment(node) || ts.isEnumMember(node))
        return (
            !ts.isComputedPropertyName(node.name) && (!node.initializer || isSelfEvident(node.initializer, isConstant))
        );
    if (ts.isObjectLiteralExpression(node)) return node.properties.every(ts.isPropertyAssignment) && every(isConstant);
    if (ts.isArrayLiteralExpression(node)) return isConstant && every(true);
    if (node.kind === ts.SyntaxKind.RegularExpressionLiteral) return false;
    if (ts.isLiteralExpression(node) || ts.isTypeReferenceNode(node) || ts.isTypeQueryNode(node)) return true;
    const lacksType = (ts.isPropertySignature(node) || ts.isParameter(node) || ts.isFunctionLike(node)) && !node.type;
    const isValue = ts.isExpressionNode(node) && !ts.isLiteralTypeNode(node.parent);
    return (
        !lacksType && !isValue && !ts.isComputedPropertyName(node) && !ts.isHeritageClause(node) && every(isConstant)
    );
}

export function resolveFirst({ scope }: TagState, name: ts.EntityName): ts.Symbol | undefined {
    const first = ts.getFirstIdentifier(name);
    const meaning = ts.isInTypeQuery(name)
        ? ts.SymbolFlags.Value
        : first === name
          ? ts.SymbolFlags.Type
          : ts.SymbolFlags.Namespace;
    return (
        scope.resolveEntityName(first, meaning, true, true) ??
        scope.resolveEntityName(first, ts.SymbolFlags.Value, true, true)
    );
}

/** Whether `stripInternal` takes out something on the way to what the name stands for. */
export function isStripped(tagState: TagState, name: ts.EntityName): boolean {
    const { scope } = tagState;
    if (!scope.host.getCompilerOptions().stripInternal) return false;
    const meaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace;
    const symbols = [resolveFirst(tagState, name), scope.resolveEntityName(name, meaning, true)];
    const isInternal = (node: ts.Node): boolean =>
        !ts.isSourceFile(node) && ts.isInternalDeclaration(node, ts.getSourceFileOfNode(node));
    const declarations = symbols.flatMap(symbol => symbol?.declarations ?? []);
    return declarations.some(
        node => !ts.getSourceFileOfNode(node).isDeclarationFile && ts.findAncestor(node, isInternal),
    );
}

/** The declaration transformer does not know its program, but it has the checker's resolver. */
const contextsOfResolvers = new WeakMap<object, TagState>();

export function shareTagChecker(stock: () => object, tagState: TagState): typeof stock {
    return () => {
        const resolver = stock();
        contextsOfResolvers.set(resolver, tagState);
        return resolver;
    };
}

export function getTagCheckerOfEmit({ resolver }: DeclarationScope): TagState {
    return getTagChecker(contextsOfResolvers.get(resolver)!.scope.host);
}
