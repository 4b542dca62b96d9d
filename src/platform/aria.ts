// ARIA's roles, attributes and their values, from aria-query.
import { aria, roles } from "aria-query";
import { commonestFirst, declareUnion, toUnion, type Value } from "./unions.ts";

const commonRoles =
    "button dialog presentation alert status img group tab tablist tabpanel menu menuitem listbox option";
const commonAttributes =
    "aria-label aria-hidden aria-expanded aria-selected aria-checked aria-disabled aria-controls aria-describedby";
const deprecated = new Map([
    ["directory", 'Use "list".'],
    ["aria-dropeffect", "Since ARIA 1.1."],
    ["aria-grabbed", "Since ARIA 1.1."],
]);

function withDeprecation(value: string): Value {
    return deprecated.has(value) ? { value, docs: `@deprecated ${deprecated.get(value)}` } : value;
}

/** `properties` are the DOM's, such as `ariaLive`. */
export function declareAria(properties: readonly string[]): string {
    const concreteRoles = roles.keys().filter(name => !roles.get(name)!.abstract && !name.startsWith("doc-"));
    const members = aria.keys().flatMap(name => {
        const { type, values = [] } = aria.get(name)!;
        const states =
            type === "boolean"
                ? ["true", "false"]
                : type === "tristate"
                  ? ["true", "false", "mixed"]
                  : values.map(String);
        const property = properties.find(each => each.toLowerCase() === name.replace("-", ""));
        return states.length ? { name, property, values: toUnion(states) } : [];
    });
    return [
        declareUnion("Role", commonestFirst(concreteRoles, commonRoles).map(withDeprecation)),
        declareUnion("AriaAttribute", commonestFirst(aria.keys(), commonAttributes).map(withDeprecation)),
        `interface AriaValues{role:Role;${members.map(({ name, values }) => `'${name}':${values};`).join("")}}\n`,
        `interface AriaProperties{role:Role;${members.map(({ property, values }) => (property ? `${property}:${values};` : "")).join("")}}\n`,
    ].join("");
}
