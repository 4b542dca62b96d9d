// Offsets between a component and its generated text. Only text that was copied unchanged has a place in both.
import type ts from "typescript";
import type { ListItem } from "../protocol/jobs.ts";
import { isComponent } from "./frameworks.ts";
import type { Component } from "./generate.ts";
import type { ScriptBlock } from "./scriptBlocks.ts";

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

/** `isInString` says that the text goes between a string's quotes. */
export type CanInsert = (text: string, isInString: boolean) => boolean;

/**
 * Says whether a text that is right for TypeScript is right at that offset of the component too. Markup has no
 * escapes, and a quote there may end the attribute.
 */
export function getInsertionRule(component: Component, fileName: string, offset: number): CanInsert {
    if (!isComponent(fileName)) return () => true;
    if (isInScript(component, fileName, offset)) return text => !/<\/script/i.test(text);
    const attributeQuote = component.getAttributeQuote?.(offset);
    const delimiter = component.original.charAt(offset - 1);
    // As in `size=small`.
    const isUnquoted = !/["'`]/.test(delimiter);
    return (text, isInString) => {
        if (/[\\{}\r\n]|&#?\w+;/.test(text) || (attributeQuote && text.includes(attributeQuote))) return false;
        return !isInString || (isUnquoted ? /^[^\s"'`=<>/]+$/.test(text) : !text.includes(delimiter));
    };
}

export function isInScript({ scripts }: Component, fileName: string, offset: number): boolean {
    const contains = ({ contentStart, contentEnd }: ScriptBlock): boolean =>
        contentStart <= offset && offset <= contentEnd;
    return !isComponent(fileName) || scripts.some(contains);
}

/** The items of a list at that offset that can be written there, with their spans in the component. */
export function placeItems(
    component: Component,
    fileName: string,
    offset: number,
    items: readonly ListItem[],
): ListItem[] {
    // Nearly all items have the same span, and finding it in the component takes a pass over the whole file.
    const places = new Map<string, { span?: ts.TextSpan; canInsert: CanInsert }>();
    return items.flatMap((item): ListItem | [] => {
        const key = `${item.span?.start} ${item.span?.length}`;
        if (!places.has(key)) {
            const span = item.span && toOriginal(component, item.span, offset);
            places.set(key, { span, canInsert: getInsertionRule(component, fileName, span?.start ?? offset) });
        }
        const { span, canInsert } = places.get(key)!;
        // An edit elsewhere, as for an import, would be made for the generated text.
        if ((item.span && !span) || item.edits?.length) return [];
        return canInsert(item.newText, !!span && item.newText === item.name) ? { ...item, span } : [];
    });
}
