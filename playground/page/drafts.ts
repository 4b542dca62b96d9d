// Keeps the user's code in the browser. A draft is one piece of code: typing over an example or a link starts a new one.
import type { Code } from "./link.ts";

export interface Draft extends Code {
    /** When it was started. */
    readonly id: number;
}

const prefix = "open-unions-draft-";
const mostDrafts = 20;

/** Those that the browser refused to store. They last as long as the page. */
const unsaved = new Map<number, Draft>();

/** The newest first. */
export function listDrafts(): Draft[] {
    const stored = readStored().filter(({ id }) => !unsaved.has(id));
    return [...stored, ...unsaved.values()].sort((first, second) => second.id - first.id);
}

function readStored(): Draft[] {
    try {
        const keys = Object.keys(localStorage).filter(key => key.startsWith(prefix));
        return keys.flatMap(key => parseDraft(localStorage.getItem(key)!) ?? []);
    } catch {
        return [];
    }
}

function parseDraft(json: string): Draft | undefined {
    try {
        const draft = JSON.parse(json) as Draft;
        return typeof draft.text === "string" ? draft : undefined;
    } catch {
        return undefined;
    }
}

/** Returns whether it will outlast the page. */
export function saveDraft(draft: Draft): boolean {
    try {
        localStorage.setItem(prefix + draft.id, JSON.stringify(draft));
        unsaved.delete(draft.id);
        return true;
    } catch {
        unsaved.set(draft.id, draft);
        return false;
    }
}

/** Makes room for a new draft, and returns its id. */
export function startDraft(): number {
    const drafts = listDrafts();
    for (const { id } of drafts.slice(mostDrafts - 1)) if (!unsaved.delete(id)) localStorage.removeItem(prefix + id);
    return Math.max(Date.now(), (drafts.at(0)?.id ?? 0) + 1);
}

export function hasUnsavedDraft(): boolean {
    return unsaved.size > 0;
}
