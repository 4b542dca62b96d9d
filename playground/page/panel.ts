// The two lists beside the editor.
import type { Comparison } from "../worker/comparison.ts";
import { getElement } from "./notices.ts";

const maxRows = 50;

/** With none, the panel is empty. */
export function showComparison(comparison: Comparison | undefined): void {
    showNames("#official ul", comparison?.official);
    showNames("#added ul", comparison?.added);
}

function showNames(selector: string, names: readonly string[] | undefined): void {
    if (!names) return getElement(selector).replaceChildren();
    const toRow = (textContent: string, className = ""): HTMLElement =>
        Object.assign(document.createElement("li"), { textContent, className });
    // The name of the space bar is a space.
    const rows = names.slice(0, maxRows).map(name => toRow(name.trim() ? name : JSON.stringify(name)));
    if (!names.length) rows.push(toRow("Nothing here", "note"));
    if (names.length > maxRows) rows.push(toRow(`and ${names.length - maxRows} more`, "note"));
    getElement(selector).replaceChildren(...rows);
}
