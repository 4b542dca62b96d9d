import ts from "typescript";

/** The source text that spells `value` between the quotes of `literal`. */
export function escapeForLiteral(value: string, literal: ts.StringLiteralLike, file: ts.SourceFile): string {
    return escapeInQuotes(value, file.text[literal.getStart(file)], ts.isJsxAttribute(literal.parent));
}

export function escapeInQuotes(value: string, quote: string, isJsxAttribute: boolean): string {
    if (isJsxAttribute) return escapeForJsx(value, quote);
    const escaped = ts
        .escapeString(value, quote.charCodeAt(0))
        .replace(/\p{Surrogate}/gu, half => `\\u${half.charCodeAt(0).toString(16)}`);
    return quote === "`" ? escaped.replace(/\$\{/g, "\\${") : escaped;
}

/** A JSX attribute has entities and no backslash escapes. */
function escapeForJsx(value: string, quote: string): string {
    const otherQuote = quote === '"' ? "'" : '"';
    const toEntity = (character: string): string => `&#${character.charCodeAt(0)};`;
    return value.replace(/&(?=#?\w+;)|["'\r\n]/g, character =>
        character === otherQuote ? character : toEntity(character),
    );
}
