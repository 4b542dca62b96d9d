// Monaco shows docs as Markdown. Only code spans keep their meaning, so that a comment can make no link or picture.
import type ts from "typescript";
import type { IMarkdownString } from "./monaco.ts";

interface Documented {
    readonly documentation?: readonly ts.SymbolDisplayPart[];
    readonly tags?: readonly ts.JSDocTagInfo[];
}

export function toText(parts: readonly ts.SymbolDisplayPart[] = []): string {
    return parts.map(({ text }) => text).join("");
}

export function toDocs({ documentation, tags = [] }: Documented): IMarkdownString {
    const text = [toText(documentation), ...tags.map(({ name, text }) => `@${name} ${toText(text)}`)].join("\n\n");
    const spanOrPunctuation = /(?<!`)(`[^`\n]+`)(?!`)|[!-/:-@[-`{-~]/g;
    return { value: text.replace(spanOrPunctuation, (all, span?: string) => span ?? `\\${all}`).trim() };
}

export function toCodeBlock(code: string): IMarkdownString {
    let fence = "```";
    while (code.includes(fence)) fence += "`";
    return { value: `${fence}typescript\n${code}\n${fence}` };
}
