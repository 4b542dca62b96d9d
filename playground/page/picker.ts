// The menu of examples and drafts.
import { listDrafts } from "./drafts.ts";
import { examples } from "./examples.ts";
import { getElement } from "./notices.ts";
import { getPlace, type Place } from "./places.ts";

const longestTitle = 30;

export function onPick(listener: (place: Place) => void): void {
    const picker = getElement<HTMLSelectElement>("#examples");
    picker.onchange = () => listener(JSON.parse(picker.value) as Place);
}

export function updatePicker(): void {
    const toOption = (label: string, place: Place): HTMLOptionElement => new Option(label, JSON.stringify(place));
    const [newest, ...earlier] = listDrafts().map(({ id, text }, index) =>
        toOption(index ? `Earlier: ${text.trim().split("\n")[0].slice(0, longestTitle)}` : "Your code", { draft: id }),
    );
    const picker = getElement<HTMLSelectElement>("#examples");
    const yours = newest ?? Object.assign(new Option("Your code"), { disabled: true });
    picker.replaceChildren(yours, ...[...examples.keys()].map(example => toOption(example, { example })), ...earlier);
    const [firstExample] = examples.keys();
    const place = getPlace() ?? { example: firstExample };
    picker.value = JSON.stringify("draft" in place ? { draft: place.draft } : place);
}
