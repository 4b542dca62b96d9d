// The menu of examples and drafts.
import { listDrafts } from "./drafts.ts";
import { examples } from "./examples.ts";
import { getElement } from "./notices.ts";
import { getPlace, type Place } from "./places.ts";

const longestTitle = 30;

/** `isBrowsing` says that an arrow key has stepped through the closed menu, which must then keep the focus. */
export function onPick(listener: (place: Place, isBrowsing: boolean) => void): void {
    const picker = getElement<HTMLSelectElement>("#examples");
    let isBrowsing = false;
    picker.onkeydown = ({ key, altKey }) => void (isBrowsing = !altKey && !["Enter", " ", "F4"].includes(key));
    picker.onkeyup = picker.onblur = picker.onpointerdown = () => void (isBrowsing = false);
    picker.onchange = () => listener(JSON.parse(picker.value) as Place, isBrowsing);
}

export function updatePicker(): void {
    const toOption = (label: string, place: Place): HTMLOptionElement => new Option(label, JSON.stringify(place));
    const [newest, ...earlier] = listDrafts().map(({ id, text }, index) =>
        toOption(index ? `Earlier: ${text.trim().split("\n")[0].slice(0, longestTitle)}` : "Your code", { draft: id }),
    );
    const picker = getElement<HTMLSelectElement>("#examples");
    const place = getPlace();
    picker.replaceChildren(
        ...("link" in place ? [toOption("From a link", place)] : []),
        newest ?? Object.assign(new Option("Your code"), { disabled: true }),
        ...[...examples.keys()].map(example => toOption(example, { example })),
        ...earlier,
    );
    picker.value = JSON.stringify("draft" in place ? { draft: place.draft } : place);
    getElement("#delete-draft").hidden = !("draft" in place);
}
