// Whether a written type may depend on a type parameter.
import ts from "typescript";
import type { Ledger } from "../../compiler/checkers/facts.ts";

/** A name that the plain checker has not resolved may be one. */
export function namesTypeParameter(ledger: Ledger, node: ts.Node): boolean {
    if (ts.isTypeQueryNode(node) || node.kind === ts.SyntaxKind.ThisType) return true;
    if (ts.isTypeReferenceNode(node)) {
        const symbol = ledger.scope.getNodeLinks(node).resolvedSymbol;
        if (!symbol || symbol.flags & ts.SymbolFlags.TypeParameter) return true;
    }
    return !!ts.forEachChild(node, child => namesTypeParameter(ledger, child));
}

export function seesTypeParameters(annotation: ts.TypeNode): boolean {
    const declaresAny = (node: ts.Node): boolean =>
        ts.isMappedTypeNode(node) ||
        ts.isConditionalTypeNode(node) ||
        !!(node as ts.SignatureDeclaration).typeParameters;
    return (
        /\bthis\b/.test(annotation.getText()) ||
        ts.isInJSFile(annotation) ||
        !!ts.findAncestor(annotation.parent, declaresAny)
    );
}
