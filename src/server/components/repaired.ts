// Runs a generator on a component with its repairs, and gives the result in the offsets of the text as it is written.
import type { Generated, MappedSpan } from "./generator.ts";
import ts from "typescript";
import type { Insertion } from "./repairs.ts";

export function generateRepaired(
    original: string,
    insertions: readonly Insertion[],
    generate: (text: string) => Generated | undefined,
): Generated | undefined {
    let text = "";
    /** Each insertion with its start in the repaired text. */
    const placed = insertions.map((insertion, index) => {
        text += original.slice(insertions[index - 1]?.at ?? 0, insertion.at) + insertion.text;
        return { ...insertion, start: text.length - insertion.text.length, end: text.length };
    });
    const generated = generate(text + original.slice(insertions.at(-1)?.at ?? 0));
    if (!generated || !placed.length) return generated;

    /** The part of a copy that stands before the first insertion in it. */
    const toWritten = (mapping: MappedSpan): MappedSpan | [] => {
        const index = ts.binarySearchKey(placed, mapping.originalStart, ({ start }) => start, ts.compareValues);
        const nextIndex = index < 0 ? ~index : index;
        const [before, next] = [placed[nextIndex - 1], placed.at(nextIndex)];
        if (nextIndex && mapping.originalStart < before.end) return [];
        const length = Math.min(mapping.length, (next?.start ?? Infinity) - mapping.originalStart);
        return { ...mapping, originalStart: mapping.originalStart - (nextIndex && before.end - before.at), length };
    };
    const toRepaired = (offset: number): number => {
        const before = ts.findLast(placed, ({ at }) => at < offset);
        return offset + (before ? before.end - before.at : 0);
    };
    return {
        ...generated,
        mappings: generated.mappings.flatMap(toWritten),
        getAttributeQuote: offset => generated.getAttributeQuote?.(toRepaired(offset)),
    };
}
