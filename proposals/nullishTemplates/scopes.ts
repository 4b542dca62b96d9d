import type ts from "typescript";

/** `compilerOptions` is set after the hook has run, so it must come in a scope. */
export interface PlaceholderScope {
    readonly compilerOptions: ts.CompilerOptions;
    readonly Diagnostics: { readonly nullishPlaceholder: ts.DiagnosticMessage };
    getTypeOfExpression(this: void, node: ts.Expression): ts.Type;
    maybeTypeOfKind(this: void, type: ts.Type, kind: ts.TypeFlags): boolean;
    typeToString(this: void, type: ts.Type): string;
    error(this: void, node: ts.Node, message: ts.DiagnosticMessage, ...args: string[]): void;
}
