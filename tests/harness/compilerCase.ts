import { describeDiagnostic } from "../../scripts/compare/outputs.ts";
import { findAll } from "../../src/patch/bundle.ts";
import { fork, openCase, stock } from "./compilers.ts";
import { checkAgainstStock } from "./stockPromises.ts";

export const compilerExtensions = [".errors.txt", ".js", ".types"];

/** The case's baselines, in the order of `compilerExtensions`. */
export function runCompilerCase(testCase) {
    const forkSide = openCase(fork, testCase);
    const { ours, theirs } = checkAgainstStock(testCase, forkSide, openCase(stock, testCase));
    const program = forkSide.service.getProgram();
    const emit = [...ours.emit].flatMap(([name, text]) => [
        `//// [${name}]\n${text}`,
        ...(theirs.emit.get(name) === text ? [] : [`//// [${name}] from stock\n${theirs.emit.get(name)}`]),
    ]);
    const types = [...testCase.files.keys()].map(name =>
        renderTypes(program.getSourceFile(name), fork.getOriginChecker(program)),
    );
    return [renderErrors(ours.errors, theirs.errors), emit.join("\n"), types.join("\n")].map(text => text || undefined);
}

export function renderErrors(errors, stockErrors) {
    const ours = errors.map(describeDiagnostic);
    const onlyStock = stockErrors
        .map(describeDiagnostic)
        .filter(line => !ours.includes(line))
        .map(line => `only from stock: ${line}\n`);
    return [...errors.map((error, index) => `${ours[index]}\n${underline(error)}`), ...onlyStock].join("\n");
}

function underline({ file, start, length }) {
    if (!file) return "";
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const text = file.text.split("\n")[line];
    return `    ${text}\n    ${" ".repeat(character)}${"~".repeat(Math.max(1, Math.min(length, text.length - character)))}\n`;
}

/** Each source line, then the type of each expression and declared name that starts on it. */
export function renderTypes(file, checker) {
    const lines = file.text
        .trimEnd()
        .split("\n")
        .map(line => [line]);
    const isShown = node =>
        (fork.isExpressionNode(node) && !fork.isPartOfTypeNode(node.parent)) ||
        (fork.isIdentifier(node) && fork.isDeclarationName(node));
    for (const node of findAll(file, isShown)) {
        const type = checker.getTypeAtLocation(node);
        const flags =
            fork.TypeFormatFlags.NoTruncation |
            (fork.isTypeAliasDeclaration(node.parent) ? fork.TypeFormatFlags.InTypeAlias : 0);
        const literals = (checker.getOriginLiterals?.(type) ?? []).map(literal => checker.typeToString(literal));
        const description = `${checker.typeToString(type, node, flags)}${literals.length ? `  (origin: ${literals.join(", ")})` : ""}`;
        lines[file.getLineAndCharacterOfPosition(node.getStart()).line]?.push(
            `>${node.getText().replace(/\s+/g, " ")} : ${description}`,
        );
    }
    return `=== ${file.fileName} ===\n${lines.flat().join("\n")}\n`;
}
