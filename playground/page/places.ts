// What each entry of the browser's history shows, so that Back and Reload return to it. Three rules hold:
// 1. An address with a link shows that link's code. So typing takes the link out, until a new one is written.
// 2. Only typing writes a draft.
// 3. A tab overwrites a draft only if its entry started it, and it still has the text that the tab has seen.
import { getDraft, getNewId, listDrafts, saveDraft } from "./drafts.ts";
import { examples } from "./examples.ts";
import { type Code, fromFragment, LinkError, toFragment } from "./link.ts";
import { showProblem } from "./notices.ts";

/** Where the code comes from. An entry of the history has this as its state. */
export type Place =
    { readonly example: string } | { readonly draft: number; readonly isOwn?: boolean } | { readonly link: true };

/** What this tab shows. It is a new object after each move and each keystroke. */
let shown: { readonly place: Place; readonly text: string };
/** The address while it has a link that cannot be read. */
let brokenLink: string | undefined;

export function getPlace(): Place {
    return shown.place;
}

function getCodeAt(place: Place | null): Code | undefined {
    if (!place || "link" in place) return undefined;
    return "example" in place ? examples.get(place.example) : getDraft(place.draft);
}

function show(place: Place, code: Code): Code {
    shown = { place, text: code.text };
    return code;
}

function replaceEntry(fragment: string): void {
    history.replaceState(shown.place, "", location.pathname + location.search + fragment);
}

/** Nothing if another tab has deleted the draft. */
export function goTo(place: Place): Code | undefined {
    const code = getCodeAt(place);
    if (code) history.pushState(place, "", location.pathname + location.search);
    return code && show(place, code);
}

/** The user's last draft, or else the first example. */
export function getStart(): Place {
    const last = listDrafts().at(0);
    return last ? { draft: last.id } : { example: [...examples.keys()][0] };
}

/** The code of the entry's link, or else of its place. Nothing if the editor is to keep the code that it has. */
export async function readEntry(): Promise<Code | undefined> {
    const [before, fragment, state] = [shown, location.hash, history.state as Place | null];
    const linked = fragment ? await readLink(fragment) : undefined;
    if (shown !== before || location.hash !== fragment) return undefined;
    const known = getCodeAt(state);
    if (linked) return show(known?.text === linked.text ? state! : { link: true }, linked);
    if (fragment && before) {
        replaceEntry("");
        return undefined;
    }
    const place = known ? state! : getStart();
    const code = show(place, getCodeAt(place)!);
    // It stays in the address, so that the user can mend it.
    brokenLink = fragment || undefined;
    replaceEntry(fragment);
    return code;
}

async function readLink(fragment: string): Promise<Code | undefined> {
    try {
        const { text, cursor } = await fromFragment(fragment);
        if (cursor === undefined) showProblem("The link's cursor is damaged, so the cursor is at the start.");
        return { text, cursor: cursor ?? 0 };
    } catch (error) {
        showProblem(`${(error as LinkError).message} It was not opened.`);
        return undefined;
    }
}

/** Stores what was typed at once, with no `await`, because the page may be left at any time. */
export function keepTyped(code: Code): void {
    const { place, text } = shown;
    const own = "draft" in place && place.isOwn && getDraft(place.draft)?.text === text ? place.draft : undefined;
    const id = own ?? getNewId();
    show({ draft: id, isOwn: true }, code);
    if (!saveDraft(id, code)) showProblem("This browser does not store your code. Copy it before you leave.");
    if (!own || location.hash) replaceEntry("");
}

export function hasBrokenLink(): boolean {
    return location.hash === brokenLink;
}

/** The link to the code. It goes into the address too, unless the page has moved on. Throws if the code is too large. */
export async function writeLink(code: Code): Promise<string> {
    const [before, old] = [shown, location.hash];
    try {
        const fragment = await toFragment(code);
        if (shown === before && location.hash === old) replaceEntry(fragment);
        return new URL(fragment, location.href).href;
    } catch (error) {
        throw new LinkError(`${(error as LinkError).message} It is kept in this browser only.`);
    }
}
