// The two lists beside the editor.
import type { Comparison } from "../worker/comparison.ts";
import { getElement } from "./notices.ts";

const maxRows = 50;

export function showComparison({ official, added }: Comparison): void {
    showNames("#official ul", official);
    showNames("#added ul", added);
}

function showNames(selector: string, names: readonly string[]): void {
    const toRow = (textContent: string, className = ""): HTMLElement =>
        Object.assign(document.createElement("li"), { textContent, className });
    // The name of the space bar is a space.
    const rows = names.slice(0, maxRows).map(name => toRow(name.trim() ? name : JSON.stringify(name)));
    if (!names.length) rows.push(toRow("Nothing here", "note"));
    if (names.length > maxRows) rows.push(toRow(`and ${names.length - maxRows} more`, "note"));
    getElement(selector).replaceChildren(...rows);
}
