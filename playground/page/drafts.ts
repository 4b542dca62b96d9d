// The code that the user has typed, in the browser's storage. Only the user deletes a draft.
import type { Code } from "./link.ts";

export interface Draft extends Code {
    /** When it was started. */
    readonly id: number;
    /** When it was last written. Version 1 has none. */
    readonly saved?: number;
}

const prefix = "open-unions-draft-";

/** Those that the browser refused to store. They last as long as the page. */
const unsaved = new Map<number, Draft>();

/** The last one that was typed in comes first. */
export function listDrafts(): Draft[] {
    const stored = listStoredIds().filter(id => !unsaved.has(id));
    const getTime = ({ id, saved = id }: Draft): number => saved;
    return [...stored.flatMap(id => getDraft(id) ?? []), ...unsaved.values()].sort((a, b) => getTime(b) - getTime(a));
}

function listStoredIds(): number[] {
    try {
        const keys = Object.keys(localStorage).filter(key => key.startsWith(prefix));
        return keys.map(key => Number(key.slice(prefix.length)));
    } catch {
        return [];
    }
}

export function getDraft(id: number): Draft | undefined {
    try {
        const draft = unsaved.get(id) ?? (JSON.parse(localStorage.getItem(prefix + id)!) as Draft);
        return typeof draft.text === "string" ? draft : undefined;
    } catch {
        return undefined;
    }
}

export function getNewId(): number {
    return Math.max(Date.now(), ...[...listStoredIds(), ...unsaved.keys()].map(id => id + 1 || 0));
}

/** Returns whether it will outlast the page. */
export function saveDraft(id: number, code: Code): boolean {
    const draft = { ...code, id, saved: Date.now() };
    try {
        localStorage.setItem(prefix + id, JSON.stringify(draft));
        unsaved.delete(id);
        return true;
    } catch {
        unsaved.set(id, draft);
        return false;
    }
}

export function deleteDraft(id: number): void {
    unsaved.delete(id);
    if (listStoredIds().includes(id)) localStorage.removeItem(prefix + id);
}

export function hasUnsavedDraft(): boolean {
    return unsaved.size > 0;
}
