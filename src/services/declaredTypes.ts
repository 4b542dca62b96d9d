// Most of a request is spent finding out which property or parameter a position stands for. The plain checker has
// done that already, and where the declaration alone settles the type, the origin checker need not do it again.
import ts from "typescript";
import type { Origins } from "../compiler/origins/origins.ts";
import { getSuggestTagsWithin } from "../compiler/suggest/tags.ts";

/** The origin checker's type for a property or parameter of the plain checker, if no type argument or mapping bears on it. */
export function getTypeAsDeclared({ scope }: Origins, plainSymbol: ts.Symbol | undefined): ts.Type | undefined {
    const declaration = plainSymbol?.declarations?.length === 1 ? plainSymbol.valueDeclaration : undefined;
    const isAnnotated =
        declaration &&
        (ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration)) &&
        declaration.type;
    // The binder's symbol belongs to neither checker.
    const declared = plainSymbol?.links?.mapper ? plainSymbol.links.target : plainSymbol;
    if (!isAnnotated || !declared || declared !== declaration.symbol) return undefined;
    const type = scope.checker.getTypeOfSymbol(declared);
    return scope.couldContainTypeVariables(type) ? undefined : type;
}

/** A property of an object literal or a JSX attribute, with no tag of its own: nothing narrows or adds to the type that is expected of it. */
export function isMemberWithoutTag(node: ts.Node): node is ts.PropertyAssignment | ts.JsxAttribute {
    return (ts.isPropertyAssignment(node) || ts.isJsxAttribute(node)) && !getSuggestTagsWithin(node).length;
}
