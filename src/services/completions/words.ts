// A string that holds several values, as `border: "1px solid"` and `Cache-Control: "public, max-age=60"` do.
// The list then completes the one at the cursor, and keeps the others.
import ts from "typescript";
import { isCssList, isCssWideKeyword } from "../../order/commonest.ts";
import { mayTakeAnyValue } from "../pipeline/plan.ts";
import type { Result } from "../pipeline/results.ts";
import { getValues } from "../usefulOrder.ts";

export interface Word {
    readonly span: ts.TextSpan;
    /** Whether another stands before it. */
    readonly isLater: boolean;
    /** Whether a suggestion can be this word. */
    takes(value: string): boolean;
}

/** Nothing unless the string has a separator, and its suggestions may stand side by side. */
export function findWord(
    literal: ts.StringLiteralLike,
    position: number,
    { literals, types }: Result,
): Word | undefined {
    const content = ts.createTextSpanFromStringLiteralLikeContent(literal, position);
    const values = getValues(literals);
    // csstype closes the union of a property that takes one keyword.
    const isCss = isCssList(values) && literals.every(({ marks }) => !marks?.isBuiltIn) && types.some(mayTakeAnyValue);
    const isAutocomplete = values.includes("current-password") && values.includes("one-time-code");
    const separator = isCss || isAutocomplete ? " " : literals.find(({ marks }) => marks?.separator)?.marks!.separator;
    if (!content || !separator) return undefined;

    const text = literal.getSourceFile().text.substr(content.start, content.length);
    const boundary = separator === "," ? "," : isCssList(values) ? /[\s,/()]/ : /\s/;
    const [before, after] = [text.slice(0, position - content.start), text.slice(position - content.start)].map(part =>
        part.split(boundary),
    );
    if (before.length + after.length === 2) return undefined;
    const [head, tail] = [before.pop()!.trimStart(), after.shift()!.trimEnd()];
    const start = position - head.length;
    // In CSS a keyword may repeat, as in `auto auto`. Inside `var(` or `calc(`, none belongs.
    const used = isCssList(values) ? [] : [...before, ...after].map(word => word.trim());
    const isInFunction = /\([^)]*$/.test(text.slice(0, start - content.start));
    const standsAlone = (value: string): boolean =>
        value === "" ||
        value.split(boundary).length > 1 ||
        (isCssList(values) ? isCssWideKeyword(value) : /^(\*|on|off)$/.test(value));
    return {
        span: { start, length: head.length + tail.length },
        isLater: before.length > 0,
        takes: value => !isInFunction && !used.includes(value) && !standsAlone(value),
    };
}
