// The order of a list of CSS's or the platform's values, told from the names alone. It needs no compiler, so the
// extension can order the lists of the editor's own TypeScript in the same way.
import counted from "./commonestValues.json" with { type: "json" };
import untaken from "./untakenKeywords.json" with { type: "json" };

/** By property or attribute: its commonest values, separated by commas. `hereby count-values` writes it. */
export type Table = Readonly<Record<string, string>>;

const cssWideKeywords = new Set(["inherit", "initial", "unset", "revert", "revert-layer", "revert-rule"]);
const vendorPrefix = /^-(moz|webkit|ms|o|khtml|apple|epub|wap)-/;

/** A list is that attribute's if it has all of these. */
export const attributeSigns: Readonly<Record<string, readonly string[]>> = {
    target: ["_blank", "_self", "_parent", "_top"],
    role: ["presentation", "tablist", "alertdialog", "menuitemradio"],
};

/** `"inherit"` or `"initial"` alone is a value in many a vocabulary. The three together are CSS. */
export function isCssList(values: readonly unknown[]): boolean {
    return ["inherit", "initial", "unset"].every(keyword => values.includes(keyword));
}

/** `inherit` and the others that every property takes, but only as its whole value. */
export function isCssWideKeyword(value: unknown): boolean {
    return cssWideKeywords.has(value as string) || value === "-moz-initial";
}

/** Whether no current browser takes the keyword: for the property, or with none given, for any that has it. */
function isUntaken(value: string, property: string | undefined): boolean {
    const properties = Object.hasOwn(untaken, value) ? (untaken as Table)[value].split(",") : [];
    return properties.includes("*") || properties.includes(toCamelCase(property ?? ""));
}

function toCamelCase(property: string): string {
    return property.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

/** 0 for a property's own value, 1 for a keyword of all properties, and 2 for one with a vendor's prefix or that no browser takes. */
export function getCssGroup(value: unknown, property?: string): number {
    return typeof value !== "string"
        ? 0
        : vendorPrefix.test(value) || isUntaken(value, property)
          ? 2
          : Number(cssWideKeywords.has(value));
}

/** All colours share one row, and `flex-direction` is `flexDirection`. */
export function getRowName(property: string): string {
    const name = toCamelCase(property);
    return /^(bg)?color$|Color$/.test(name) ? "color" : name;
}

/** Without the property's name, a row must have this many of the list's values to be taken for its own. */
const fewestShared = 3;

function findRow(table: Table, values: readonly unknown[], property: string | undefined): readonly string[] {
    const getRow = (name: string): string[] => (Object.hasOwn(table, name) ? table[name].split(",") : []);
    if (!isCssList(values))
        return Object.keys(attributeSigns)
            .filter(name => attributeSigns[name].every(sign => values.includes(sign)))
            .flatMap(getRow);
    const present = new Set(values.map(value => String(value).toLowerCase()));
    const countShared = (row: readonly string[]): number =>
        row.filter(value => !getCssGroup(value) && present.has(value.toLowerCase())).length;
    const named = property ? getRow(getRowName(property)) : [];
    if (named.some(value => present.has(value.toLowerCase()))) return named;
    const rows = Object.keys(table)
        .filter(name => !(name in attributeSigns))
        .map(getRow);
    const best = rows.reduce((most, row) => (countShared(row) > countShared(most) ? row : most), []);
    return countShared(best) >= fewestShared ? best : [];
}

/** Gives each value's rank, from 0 to 99, or nothing if the list is neither CSS's nor the platform's. Equal ranks keep their order. */
export function createRanking(
    values: readonly unknown[],
    property: string | undefined,
    table: Table = counted,
): ((value: unknown) => number) | undefined {
    const row = findRow(table, values, property).map(value => value.toLowerCase());
    const isCss = isCssList(values);
    if (!isCss && !row.length) return undefined;
    return value => {
        const place = row.indexOf(String(value).toLowerCase());
        if (place >= 0 && !(isCss && isUntaken(String(value), property))) return 2 * place;
        // A theme's own colours, such as `text.secondary`, follow the first two of the row.
        if (/^(divider|[a-z]\w*\.\w+)$/.test(String(value))) return 3;
        // A name with a capital is one of the system's colours, such as `ButtonFace`.
        return 90 + (isCss ? 2 * getCssGroup(value, property) + Number(/^[A-Z]/.test(String(value))) : 0);
    };
}

/** What TypeScript gives every value in quotes, which leaves the order to the editor's alphabet. */
const stockRank = "11";

export function toSortText(rank: number): string {
    return `${stockRank}-${`${rank}`.padStart(2, "0")}`;
}

/** Changes only the ranks, and only of a list of CSS values that nobody has ranked yet. */
export function rankCssList<Entry extends { sortText?: string }>(
    entries: Entry[],
    getName: (entry: Entry) => string,
    property?: string,
): Entry[] {
    const names = entries.map(getName);
    if (!entries.every(({ sortText }) => sortText === stockRank) || !isCssList(names)) return entries;
    const getRank = createRanking(names, property)!;
    return entries.map(entry => ({ ...entry, sortText: toSortText(getRank(getName(entry))) }));
}
