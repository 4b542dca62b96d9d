// The fork may print an alias where stock prints its wide type, and may change nothing else in the text.
import type ts from "typescript";

type Parts = readonly ts.SymbolDisplayPart[];

const wideType = /string|number|bigint|`(?:[^`\\]|\\.)*`|(?:(?:Upper|Lower)case<|(?:Unc|C)apitalize<)+string>+/.source;

/** Stock's parts if the fork's differ from them by aliases alone, and otherwise the fork's. */
export function stripAliases<T extends Parts | undefined>(fork: T, stock: T): T {
    const toText = (parts: Parts): string => parts.map(({ text }) => text).join("");
    if (!fork || !stock || toText(fork) === toText(stock)) return fork;
    return new RegExp(`^${toPattern(fork)}$`).test(toText(stock)) ? stock : fork;
}

function toPattern(parts: Parts): string {
    const patterns: string[] = [];
    for (let index = 0; index < parts.length; index++) {
        const { text, kind } = parts[index];
        let own = text.replace(/[^\w\s]/g, "\\$&");
        if (kind !== "aliasName") {
            patterns.push(own);
            continue;
        }
        // `Sdk.Loose<"a">` is one name.
        while (patterns.at(-1) === "\\.") own = patterns.splice(-2).join("") + own;
        const end = findEndOfTypeArguments(parts, index + 1);
        patterns.push(`(?:${own}${toPattern(parts.slice(index + 1, end))}|${wideType})`);
        index = end - 1;
    }
    return patterns.join("");
}

function findEndOfTypeArguments(parts: Parts, start: number): number {
    if (parts[start]?.text !== "<") return start;
    let depth = 0;
    const last = parts.findIndex(
        ({ text }, index) => index >= start && (depth += Number(text === "<") - Number(text === ">")) === 0,
    );
    return last < 0 ? parts.length : last + 1;
}
