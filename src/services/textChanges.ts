import ts from "typescript";

function inOrder(changes: readonly ts.TextChange[]): ts.TextChange[] {
    return [...changes].sort((first, second) => first.span.start - second.span.start);
}

export function applyChanges(text: string, changes: readonly ts.TextChange[]): string {
    return inOrder(changes).reduceRight(
        (result, { span, newText }) => result.slice(0, span.start) + newText + result.slice(ts.textSpanEnd(span)),
        text,
    );
}

/** One list that does what `first` and then `second` do. Each of the second lies in an insertion, or clear of them all. */
export function composeChanges(first: readonly ts.TextChange[], second: readonly ts.TextChange[]): ts.TextChange[] {
    const shift = ({ span, newText }: ts.TextChange, by: number): ts.TextChange => ({
        span: { ...span, start: span.start - by },
        newText,
    });
    const composed: ts.TextChange[] = [];
    let pending = inOrder(second);
    let growth = 0;
    for (const change of inOrder(first)) {
        const start = change.span.start + growth;
        const end = start + change.newText.length;
        const earlier = pending.filter(({ span }) => ts.textSpanEnd(span) <= start);
        const inside = pending.filter(({ span }) => start <= span.start && ts.textSpanEnd(span) <= end);
        const newText = applyChanges(
            change.newText,
            inside.map(other => shift(other, start)),
        );
        composed.push(...earlier.map(other => shift(other, growth)), { span: change.span, newText });
        pending = pending.filter(({ span }) => span.start >= end);
        growth += change.newText.length - change.span.length;
    }
    return [...composed, ...pending.map(other => shift(other, growth))];
}

/** Where a position of the changed text was before. Nothing if it lies in an insertion. */
export function getOldPosition(changes: readonly ts.TextChange[], position: number): number | undefined {
    let growth = 0;
    for (const { span, newText } of inOrder(changes)) {
        if (position < span.start + growth) break;
        if (position < span.start + growth + newText.length) return undefined;
        growth += newText.length - span.length;
    }
    return position - growth;
}
