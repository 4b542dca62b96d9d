// Offsets between a component and its generated text. Only text that was copied unchanged has a place in both.
import type ts from "typescript";
import { isComponent } from "./frameworks.ts";
import type { Component } from "./generate.ts";
import { findScripts, type ScriptBlock } from "./scriptBlocks.ts";

/** One place may be generated several times, and not each copy has its type. */
export function toGenerated({ mappings }: Component, offset: number, needsValues: boolean): number[] {
    const around = mappings.filter(
        ({ originalStart, length, takesValues }) =>
            (takesValues || !needsValues) && originalStart <= offset && offset <= originalStart + length,
    );
    return [...new Set(around.map(({ start, originalStart }) => start + offset - originalStart))];
}

/** Nothing for text that the user did not write. If `near` is given, the span must touch that offset of the original. */
export function toOriginal(
    { mappings }: Component,
    { start, length }: ts.TextSpan,
    near?: number,
): ts.TextSpan | undefined {
    const around = mappings.filter(
        mapping => mapping.start <= start && start + length <= mapping.start + mapping.length,
    );
    const spans = around.map(mapping => ({ start: mapping.originalStart + start - mapping.start, length }));
    return spans.find(span => near === undefined || (span.start <= near && near <= span.start + length));
}

/**
 * Whether the text, which is right for TypeScript, is right at that offset of the component too. Markup has no
 * escapes, and a quote there may end the attribute. `isInString` says that the text goes between a string's quotes.
 */
export function canInsert(
    component: Component,
    fileName: string,
    offset: number,
    text: string,
    isInString: boolean,
): boolean {
    const { original } = component;
    if (!isComponent(fileName)) return true;
    if (isInScript(component, fileName, offset)) return !/<\/script/i.test(text);
    const attributeQuote = component.getAttributeQuote?.(offset);
    if (/[\\{}\r\n]|&#?\w+;/.test(text) || (attributeQuote && text.includes(attributeQuote))) return false;
    const delimiter = original.charAt(offset - 1);
    // As in `size=small`.
    const isUnquoted = !/["'`]/.test(delimiter);
    return !isInString || (isUnquoted ? /^[^\s"'`=<>/]+$/.test(text) : !text.includes(delimiter));
}

export function isInScript({ original }: Component, fileName: string, offset: number): boolean {
    const contains = ({ contentStart, contentEnd }: ScriptBlock): boolean =>
        contentStart <= offset && offset <= contentEnd;
    return !isComponent(fileName) || findScripts(original).some(contains);
}
