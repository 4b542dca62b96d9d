import ts from "typescript";

export function toMarkdown(documentation: string, tags: readonly ts.JSDocTagInfo[] = []): string {
    const lines = tags.map(({ name, text }) =>
        [`*@${name}*`, ts.displayPartsToString(text)].filter(Boolean).join(" — "),
    );
    return [documentation, ...lines]
        .filter(Boolean)
        .join("\n\n")
        .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, toLink);
}

function toLink(_: string, target: string, label: string): string {
    return /^https?:/.test(target) ? `[${label || target}](${target})` : label || `\`${target}\``;
}
