// The CSS property or the attribute that a value is written for. It is given its compiler, which may be the editor's own.
import type ts from "typescript";

type Compiler = Pick<
    typeof ts,
    | "isParenthesizedExpression"
    | "isConditionalExpression"
    | "isJsxExpression"
    | "isPropertyAssignment"
    | "isJsxAttribute"
    | "isBinaryExpression"
    | "isPropertyAccessExpression"
    | "isCallExpression"
    | "isStringLiteralLike"
>;

/** `display` in `{ display: "|" }`, `<Box display="|" />`, `style.display = "|"` and `setProperty("display", "|")`. */
export function getPropertyName(compiler: Compiler, value: ts.Node): string | undefined {
    const { parent } = value;
    if (
        compiler.isParenthesizedExpression(parent) ||
        compiler.isConditionalExpression(parent) ||
        compiler.isJsxExpression(parent)
    )
        return getPropertyName(compiler, parent);
    if (compiler.isPropertyAssignment(parent) || compiler.isJsxAttribute(parent))
        return parent.name !== value && "text" in parent.name ? parent.name.text : undefined;
    if (compiler.isBinaryExpression(parent))
        return compiler.isPropertyAccessExpression(parent.left) ? parent.left.name.text : undefined;
    const [first, second] = compiler.isCallExpression(parent) ? parent.arguments : [];
    return second === value && compiler.isStringLiteralLike(first) ? first.text : undefined;
}

/** The same from the line up to the cursor, where there is no syntax tree to read. */
export function getPropertyNameInLine(before: string): string | undefined {
    const value = /["'`][^"'`]*$/.source;
    const member = new RegExp(String.raw`([\w-]+)["']?\s*(?::|=\{?)\s*(?:[^,;{}:]*\?\s*(?:[^,;{}:]*:\s*)?)?${value}`);
    return (new RegExp(String.raw`\(\s*["']([\w-]+)["']\s*,\s*${value}`).exec(before) ?? member.exec(before))?.[1];
}
