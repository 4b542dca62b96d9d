// What the syntax of one file rules out. Reading it needs no new program, which is most of the cost of a keystroke.
import ts from "typescript";

/** False where a name is being declared, a statement starts, or prose is being typed. */
export function mayExpectValueOrKey(file: ts.SourceFile, position: number): boolean {
    const comment = ts.isInComment(file, position);
    if (comment) return file.text.startsWith("/**", comment.pos);
    const token = ts.findPrecedingToken(position, file);
    if (!token || ts.isJsxText(token)) return false;
    // Anywhere in a `switch`, there is the entry that writes its cases.
    if (ts.findAncestor(token, ts.isCaseBlock)) return true;
    const { kind, parent } = token;
    if (ts.isStringLiteral(token) && position < token.end) return !ts.isImportDeclaration(parent);
    if (ts.isIdentifier(token) && position <= token.end) return !isDeclaredName(token) && !startsStatement(token);
    const endsStatement = kind === ts.SyntaxKind.SemicolonToken && ts.isStatement(parent);
    return (
        !endsStatement &&
        !ts.isBlock(parent) &&
        !(ts.isVariableDeclarationList(parent) && kind !== ts.SyntaxKind.CommaToken)
    );
}

function isDeclaredName(name: ts.Identifier): boolean {
    const { parent } = name;
    const isDeclaration =
        ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent) || ts.isImportSpecifier(parent);
    return isDeclaration && parent.name === name;
}

/** `set|`, `set|(1)` and `set|.size`, but not `col| === color`. */
function startsStatement(node: ts.Node): boolean {
    const { parent } = node;
    const isHead = (ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) && parent.expression === node;
    return isHead ? startsStatement(parent) : ts.isExpressionStatement(parent);
}
