import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";

/** Rewrites each `string` keyword as `("openN" | string)`, and each `number` likewise. To stock, the file means the same. */
export function openKeywords(fileName: string, text: string): string {
    if (!/\.[cm]?tsx?$/.test(fileName)) return text;
    const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
    const keywords = findAll(
        file,
        (node): node is ts.KeywordTypeNode =>
            node.kind === ts.SyntaxKind.StringKeyword || node.kind === ts.SyntaxKind.NumberKeyword,
    );
    let result = "";
    let copied = 0;
    for (const [index, keyword] of keywords.entries()) {
        const literal = keyword.kind === ts.SyntaxKind.StringKeyword ? `"open${index}"` : 900_000 + index;
        result += `${text.slice(copied, keyword.getStart())}(${literal} | ${keyword.getText()})`;
        copied = keyword.end;
    }
    return result + text.slice(copied);
}
