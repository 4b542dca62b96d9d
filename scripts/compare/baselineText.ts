// Errors and types as a baseline shows them.
import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";
import { describeDiagnostic } from "./outputs.ts";

export function renderErrors(errors: readonly ts.Diagnostic[], stockErrors: readonly ts.Diagnostic[] = []): string {
    const ours = errors.map(describeDiagnostic);
    const onlyStock = stockErrors
        .map(describeDiagnostic)
        .filter(line => !ours.includes(line))
        .map(line => `only from stock: ${line}\n`);
    return [...errors.map((error, index) => `${ours[index]}\n${underline(error)}`), ...onlyStock].join("\n");
}

function underline({ file, start = 0, length = 0 }: ts.Diagnostic): string {
    if (!file) return "";
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const text = file.text.split("\n")[line];
    return `    ${text}\n    ${" ".repeat(character)}${"~".repeat(Math.max(1, Math.min(length, text.length - character)))}\n`;
}

/** Each source line, then the type of each expression and declared name that starts on it. */
export function renderTypes(file: ts.SourceFile, checker: ts.TypeChecker): string {
    const lines = file.text
        .trimEnd()
        .split("\n")
        .map(line => [line]);
    const isShown = (node: ts.Node): node is ts.Node =>
        (ts.isExpressionNode(node) && !ts.isPartOfTypeNode(node.parent)) ||
        (ts.isIdentifier(node) && ts.isDeclarationName(node));
    for (const node of findAll(file, isShown)) {
        const type = checker.getTypeAtLocation(node);
        const flags =
            ts.TypeFormatFlags.NoTruncation |
            (ts.isTypeAliasDeclaration(node.parent) ? ts.TypeFormatFlags.InTypeAlias : 0);
        const literals = (checker.getOriginLiterals?.(type) ?? []).map(literal => checker.typeToString(literal));
        const description = `${checker.typeToString(type, node, flags)}${literals.length ? `  (origin: ${literals.join(", ")})` : ""}`;
        lines[file.getLineAndCharacterOfPosition(node.getStart()).line]?.push(
            `>${node.getText().replace(/\s+/g, " ")} : ${description}`,
        );
    }
    return `=== ${file.fileName} ===\n${lines.flat().join("\n")}\n`;
}
