import ts from "typescript";
import type { DeclarationScope } from "../../upstream/scopes.ts";
import type { TagContext } from "./context.ts";
import { forEachDescendant, getSuggestTagsWithin, type SuggestTag } from "./tags.ts";

const anyMeaning = ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

/** A tag that reaches the `.d.ts` keeps the imports and local declarations that it names, as a type annotation does. */
export function keepNamesOfTags(
    stock: (statement: ts.Node) => unknown,
    getScope: () => DeclarationScope,
): typeof stock {
    return statement => {
        const emitted = stock(statement);
        for (const tag of emitted ? getSuggestTagsWithin(statement) : []) {
            const scope = getScope();
            for (const name of getEmittedNames(tag, statement, scope.options)) {
                const visibility = scope.resolver.isEntityNameVisible(name, name);
                // Only where there is something to keep: a name that cannot be kept is no error of the declaration.
                if (visibility.aliasesToMakeVisible) scope.handleSymbolAccessibilityError(visibility);
            }
        }
        return emitted;
    };
}

/** The same for JavaScript, whose declarations upstream makes from symbols. */
export function keepSymbolsOfTags(
    stock: (symbol: ts.Symbol, ...rest: unknown[]) => void,
    { program, scope }: TagContext,
    include: (symbol: ts.Symbol) => void,
): typeof stock {
    return (symbol, ...rest) => {
        stock(symbol, ...rest);
        for (const declaration of symbol.declarations ?? []) {
            const host = ts.findAncestor(declaration, node => ts.isStatement(node) || ts.isJSDoc(node));
            for (const name of host
                ? getSuggestTagsWithin(host).flatMap(tag => getEmittedNames(tag, host, program.getCompilerOptions()))
                : []) {
                const named = scope.resolveEntityName(ts.getFirstIdentifier(name), anyMeaning, true, true);
                const isLocal = named?.declarations?.some(
                    other => ts.getSourceFileOfNode(other) === ts.getSourceFileOfNode(host!),
                );
                if (named && isLocal && !(named.flags & ts.SymbolFlags.TypeParameter)) include(named);
            }
        }
    };
}

function getEmittedNames(tag: SuggestTag, statement: ts.Node, options: ts.CompilerOptions): ts.EntityName[] {
    const names: ts.EntityName[] = [];
    if (options.removeComments || tag.isMalformed || !isEmitted(tag, statement)) return names;
    forEachDescendant(tag.typeExpression, node => {
        if (ts.isTypeReferenceNode(node)) names.push(node.typeName);
        else if (ts.isTypeQueryNode(node)) names.push(node.exprName);
    });
    return names;
}

/** A function's body is not emitted, and a namespace's statements are asked about one by one. */
function isEmitted(tag: SuggestTag, statement: ts.Node): boolean {
    return (
        ts.findAncestor(
            tag,
            node => node === statement || ts.isBlock(node) || ts.isModuleBlock(node) || isPrivate(node),
        ) === statement
    );
}

function isPrivate(node: ts.Node): boolean {
    return (
        ts.isClassElement(node) &&
        (!!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) ||
            (!!node.name && ts.isPrivateIdentifier(node.name)))
    );
}
