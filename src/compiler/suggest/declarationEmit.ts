import ts from "typescript";
import type { DeclarationScope } from "../../upstream/scopes.ts";
import { forEachDescendant, getSuggestTagsWithin, type SuggestTag } from "./tags.ts";

/** A tag that reaches the `.d.ts` keeps the imports and local declarations that it names, as a type annotation does. */
export function keepNamesOfTags(stock: (statement: ts.Node) => unknown, getScope: () => DeclarationScope): typeof stock {
    return statement => {
        const emitted = stock(statement);
        for (const tag of emitted ? getSuggestTagsWithin(statement) : []) {
            const scope = getScope();
            if (!scope.options.removeComments && !tag.isMalformed && isEmitted(tag, statement)) keepNames(scope, tag);
        }
        return emitted;
    };
}

/** A function's body is not emitted, and a namespace's statements are asked about one by one. */
function isEmitted(tag: SuggestTag, statement: ts.Node): boolean {
    return ts.findAncestor(tag, node => node === statement || ts.isBlock(node) || ts.isModuleBlock(node) || isPrivate(node)) === statement;
}

function isPrivate(node: ts.Node): boolean {
    return ts.isClassElement(node) && (!!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) || !!node.name && ts.isPrivateIdentifier(node.name));
}

function keepNames({ resolver, handleSymbolAccessibilityError }: DeclarationScope, tag: SuggestTag): void {
    forEachDescendant(tag.typeExpression, node => {
        const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
        const visibility = name && resolver.isEntityNameVisible(name, name);
        // Only where there is something to keep: a name that cannot be kept is no error of the declaration.
        if (visibility?.aliasesToMakeVisible) handleSymbolAccessibilityError(visibility);
    });
}
