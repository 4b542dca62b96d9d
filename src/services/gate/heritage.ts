// What a class or interface inherits from, as far as the plain checker has resolved it.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";

export interface Heritage {
    /** Its own, and those of all its bases. */
    readonly declarations: Set<ts.Node>;
    /** Those given to the bases, and the defaults. */
    readonly typeArguments: readonly ts.Node[];
}

/** Nothing if a base is not a class or interface, and so may be computed. */
export function getHeritage({ scope }: Ledger, holder: ts.Symbol): Heritage | undefined {
    const typeArguments: ts.Node[] = [];
    const declarations = new Set<ts.Node>(holder.declarations);
    for (const declaration of declarations) {
        if (!ts.isInterfaceDeclaration(declaration) && !ts.isClassLike(declaration)) continue;
        for (const parameter of declaration.typeParameters ?? [])
            if (parameter.default) typeArguments.push(parameter.default);
        const bases =
            declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
        for (const base of bases) {
            const symbol = scope.getNodeLinks(base).resolvedSymbol;
            if (!symbol || !(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return undefined;
            typeArguments.push(...(base.typeArguments ?? []));
            symbol.declarations?.forEach(other => declarations.add(other));
        }
    }
    return { declarations, typeArguments };
}
