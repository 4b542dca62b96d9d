// The aliases and interfaces that a values file declares for its own use. Only syntax is read.
import ts from "typescript";
import { getMemberNodes, isObjectTypeNode, isReadonly } from "../memberNodes.ts";

type Helper = ts.TypeAliasDeclaration | ts.InterfaceDeclaration;

/** The file's own declarations of the name that the type is. */
export function getHelpers(node: ts.TypeNode): Helper[] {
    const written = ts.isTypeReferenceNode(node)
        ? node.typeName
        : ts.isExpressionWithTypeArguments(node)
          ? node.expression
          : node;
    if (!ts.isIdentifier(written)) return [];
    const name = written.escapedText;
    for (let scope: ts.Node | undefined = node; scope; scope = scope.parent) {
        const symbol = (scope as ts.SourceFile).locals?.get(name);
        const declarations = (symbol?.exportSymbol ?? symbol)?.declarations ?? [];
        const helpers = declarations.filter(each => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each));
        if (helpers.length) return helpers;
    }
    return [];
}

/** The helpers that the interface extends. */
export function getOwnBases({ heritageClauses }: ts.InterfaceDeclaration): ts.TypeNode[] {
    return heritageClauses?.flatMap(({ types }) => types.filter(base => getHelpers(base).length)) ?? [];
}

/** The members of an interface with those of its bases, or of an alias of an object type. */
export function getMembersOfHelper(node: ts.TypeNode, seen = new Set<ts.Node>()): ts.TypeElement[] {
    return getHelpers(node).flatMap(helper => {
        const object = ts.isTypeAliasDeclaration(helper) ? helper.type : helper;
        if (ts.isInterfaceDeclaration(object) && !seen.has(object) && seen.add(object))
            return [...getOwnBases(object).flatMap(base => getMembersOfHelper(base, seen)), ...object.members];
        return ts.isTypeLiteralNode(object) ? object.members : [];
    });
}

const shapes = new WeakMap<Helper, boolean>();
/** How many aliases may stand between a name and the object type that it stands for. */
const longestChain = 100;

/** Whether the helper has further segments in it, as `{ size: "s" | string }` has and `"s" | string` has not. */
export function isShape(helper: Helper, depth = 0): boolean {
    if (!shapes.has(helper) && depth < longestChain) {
        shapes.set(helper, false);
        const hasSegments = (node: ts.TypeNode): boolean =>
            isObjectTypeNode(node) ||
            isReadonly(node) ||
            ts.isIntersectionTypeNode(node) ||
            (ts.isTypeReferenceNode(node) && !!node.typeArguments) ||
            getHelpers(node).some(other => isShape(other, depth + 1));
        shapes.set(helper, ts.isInterfaceDeclaration(helper) || getMemberNodes(helper.type).some(hasSegments));
    }
    return !!shapes.get(helper);
}
