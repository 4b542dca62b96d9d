// Monaco shows docs as Markdown. HTML in them stays text, and so does a picture, so that a comment loads nothing.
import type ts from "typescript";
import type { IMarkdownString } from "./monaco.ts";

interface Documented {
    readonly documentation?: readonly ts.SymbolDisplayPart[];
    readonly tags?: readonly ts.JSDocTagInfo[];
}

/** A part of the kind "link" is the `{@link` or the `}` around a name. */
export function toText(parts: readonly ts.SymbolDisplayPart[] = []): string {
    return parts.map(({ kind, text }) => (kind === "link" ? "" : text)).join("");
}

export function toDocs({ documentation, tags = [] }: Documented): IMarkdownString {
    const paragraphs = [toText(documentation), ...tags.map(({ name, text }) => `*@${name}*\n${toText(text)}`)];
    const codeOrMarkup = /(\\[^]|(?<!`)(`+)(?!`)[^]*?(?<!`)\2(?!`))|<|(?<=!)\[/g;
    const escape = (text: string): string => text.replace(codeOrMarkup, (all, code?: string) => code ?? `\\${all}`);
    return { value: paragraphs.map(escape).join("\n\n").trim() };
}

export function toCodeBlock(code: string): IMarkdownString {
    let fence = "```";
    while (code.includes(fence)) fence += "`";
    return { value: `${fence}typescript\n${code}\n${fence}` };
}
