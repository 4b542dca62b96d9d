// What each entry of the browser's history shows, so that Back and Reload return to it.
import { listDrafts, saveDraft, startDraft } from "./drafts.ts";
import { examples } from "./examples.ts";
import { type Code, fromFragment, LinkError, toFragment } from "./link.ts";
import { showProblem } from "./notices.ts";

/** A draft is written to only from the entry that started it, so that two tabs never overwrite each other. */
export type Place = { readonly example: string } | { readonly draft: number; readonly isOwn?: boolean };

export function getPlace(): Place | undefined {
    return (history.state as Place | null) ?? undefined;
}

export function getCodeAt(place: Place | undefined): Code | undefined {
    if (!place) return undefined;
    return "example" in place ? examples.get(place.example) : listDrafts().find(({ id }) => id === place.draft);
}

export function goTo(place: Place): void {
    history.pushState(place, "", location.pathname + location.search);
}

/** The code of the current entry, or of its link, or the user's last, or the first example. */
export async function readPlace(): Promise<Code> {
    const known = getCodeAt(getPlace());
    if (known) return known;
    const [[example, firstCode]] = examples;
    const linked = location.hash ? await readLink() : undefined;
    // A broken link stays in the address until there is other code to keep.
    if (location.hash && !linked) return firstCode;
    const last = listDrafts().find(({ text }) => !linked || text === linked.text);
    if (linked && !last) keep(linked);
    else history.replaceState(last ? { draft: last.id } : { example }, "");
    return linked ?? last ?? firstCode;
}

async function readLink(): Promise<Code | undefined> {
    try {
        const { text, cursor } = await fromFragment(location.hash);
        if (cursor === undefined) showProblem("The link's cursor is damaged, so the cursor is at the start.");
        return { text, cursor: cursor ?? 0 };
    } catch (error) {
        showProblem(`${(error as LinkError).message} It was not opened.`);
        return undefined;
    }
}

/** Stores the code at once, with no `await`, because the page may be left at any time. */
export function keep(code: Code): void {
    const place = getPlace();
    const own = place && "draft" in place && place.isOwn ? place.draft : undefined;
    if (!own && getCodeAt(place)?.text === code.text) return;
    const id = own ?? startDraft();
    if (!own) history.replaceState({ draft: id, isOwn: true } satisfies Place, "");
    if (!saveDraft({ ...code, id })) showProblem("This browser does not store your code. Copy it before you leave.");
}

/** Makes the address a link to the code, unless the page has moved on meanwhile. Throws if the code is too large. */
export async function writeAddress(getCode: () => Code): Promise<void> {
    const code = getCode();
    const write = (fragment: string): void => {
        if (getCode().text === code.text)
            history.replaceState(history.state, "", location.pathname + location.search + fragment);
    };
    try {
        write(await toFragment(code));
    } catch (error) {
        // The old link would open other code.
        write("");
        throw new LinkError(`${(error as LinkError).message} It is kept in this browser only.`);
    }
}
