// Finds a component's scripts without parsing its markup, which may be half typed.

export interface ScriptBlock {
    /** With the tags. */
    readonly start: number;
    readonly end: number;
    readonly contentStart: number;
    readonly contentEnd: number;
    readonly isTypeScript: boolean;
}

/**
 * A comment, Svelte's head, or a script whose tag starts a line or follows another block. An attribute's value may have
 * a `>`, and a script that is being typed may have no end. A script in `<svelte:head>` is the page's.
 */
const commentOrScript =
    /<!--[^]*?(?:-->|(?![^]))|<svelte:head[^]*?<\/svelte:head|(?=<script)(?<=(?:^|<\/script>|<\/template>|-->)[ \t\uFEFF]*)(<script\b(?:[^>"']|"[^"]*"|'[^']*')*>)([^]*?)(?:<\/script\s*>|(?![^]))/gm;

export function findScripts(text: string): ScriptBlock[] {
    return [...text.matchAll(commentOrScript)].flatMap(({ index: start, 0: whole, 1: tag, 2: content }) => {
        if (!tag) return [];
        const contentStart = start + tag.length;
        const isTypeScript = /\slang=["']?(tsx?|typescript)\b/.test(tag);
        return {
            start,
            end: start + whole.length,
            contentStart,
            contentEnd: contentStart + content.length,
            isTypeScript,
        };
    });
}

/** The text with spaces for all but these stretches, so that each offset stays what it is. */
export function keepOnly(text: string, kept: readonly (readonly [start: number, end: number])[]): string {
    const blank = (part: string): string => part.replace(/[^\r\n]/g, " ");
    const parts = kept.map(
        ([start, end], index) => blank(text.slice(kept[index - 1]?.[1] ?? 0, start)) + text.slice(start, end),
    );
    return parts.join("");
}
