// Renders a doc comment in the format that the client has announced.
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import type { Docs } from "../protocol/jobs.ts";

/** A code span or a fenced block. Its text is the second group. */
const code = /(?<!`)(`+)(?!`)([^]*?)(?<!`)\1(?!`)/g;
const codeOrLink = new RegExp(String.raw`${code.source}|\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}`, "g");

/** A client lists the format that it prefers first. One that names no format gets the Markdown, marked as plain text. */
export function toMarkup(docs: Docs, formats: readonly MarkupKind[] | undefined): MarkupContent {
    const value = toMarkdown(docs);
    if (formats?.[0] === MarkupKind.Markdown) return { kind: MarkupKind.Markdown, value };
    return { kind: MarkupKind.PlainText, value: formats ? toPlainText(value) : value };
}

function toMarkdown({ text, tags }: Docs): string {
    return [expandLinks(text), ...tags.map(renderTag)].filter(Boolean).join("\n\n");
}

function renderTag({ name, text }: Docs["tags"][number]): string {
    if (name !== "example") return [`*@${name}*`, expandLinks(text)].filter(Boolean).join(" — ");
    const [, caption = "", example] = /^(?:\s*<caption>(.*?)<\/caption>)?\n*([^]*)$/.exec(text)!;
    const isFenced = /^\s*(```|~~~)/m.test(example);
    return `${`*@example* ${caption}`.trim()}\n${isFenced ? example : `\`\`\`\n${example}\n\`\`\``}`;
}

function expandLinks(text: string): string {
    return text.replace(codeOrLink, (whole, fence?: string, _?: string, target: string = "", label: string = "") => {
        if (fence) return whole;
        return /^https?:/.test(target) ? `[${label || target}](${target})` : label || `\`${target}\``;
    });
}

function toPlainText(markdown: string): string {
    return markdown.replace(/^\*(@\w+)\*/gm, "$1").replace(code, (_, __, text: string) => text.trim());
}
