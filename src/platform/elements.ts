// Gives the attributes their values in the DOM and in each framework, whose typings have other names for one element.
import ts from "typescript";
import { addToGroup } from "../compiler/groups.ts";
import { type Attribute, spaceSeparated } from "./attributes.ts";
import type { Part } from "./parts.ts";
import { findStatements } from "./styles.ts";

/** As in `AnchorHTMLAttributes`, where that is not the tag with a capital. */
const namesInJsx: Readonly<Record<string, string>> = { "*": "", "a": "Anchor", "audio": "Media", "video": "Media" };
const namesInDom = {
    ...namesInJsx,
    img: "Image",
    iframe: "IFrame",
    textarea: "TextArea",
    th: "TableCell",
    ol: "OList",
};

const inJsx = (name: string): string[] => [`${name}HTMLAttributes`];
const inPreact = (name: string): string[] => [
    `${name}HTMLAttributes`,
    ...(/^(Anchor|Area|Img|Input|Select)$/.test(name) ? [`Partial${name}HTMLAttributes`] : []),
];

/** The module, the namespace in it, and the interfaces for an element's name. */
const frameworks: readonly [string, string, (name: string) => string[]][] = [
    ["react", "", inJsx],
    ["@vue/runtime-dom", "", inJsx],
    ["solid-js", "JSX", inJsx],
    ["@solidjs/web", "JSX", inJsx],
    ["preact", "", inPreact],
    ["preact", "JSXInternal", inPreact],
    ["svelte", "", name => [`HTML${name}Attributes`]],
];

function getName(tag: string, names: Readonly<Record<string, string>>): string {
    return names[tag] ?? tag[0].toUpperCase() + tag.slice(1);
}

function toKey(name: string): string {
    return name.replaceAll("-", "").toLowerCase();
}

function declareMember(spelling: string, { name, values }: Attribute): string {
    const mark = spaceSeparated.includes(name)
        ? "/** @spaceSeparated */"
        : name === "accept"
          ? "/** @commaSeparated */"
          : "";
    return `${mark}'${spelling}':${values};`;
}

/** `getMembers` gives an attribute's interfaces, each with the spellings that it may have. */
function declareInterfaces(
    attributes: readonly Attribute[],
    getMembers: (attribute: Attribute) => [string, string[]][],
): string {
    const members = new Map<string, Set<string>>();
    for (const attribute of attributes) {
        for (const [owner, spellings] of getMembers(attribute))
            for (const spelling of spellings)
                members.set(owner, (members.get(owner) ?? new Set<string>()).add(declareMember(spelling, attribute)));
    }
    return [...members].map(([owner, all]) => `interface ${owner}{${[...all].join("")}}`).join("\n");
}

/** The names of each interface's own members. */
export function readMembers(typings: string): Map<string, string[]> {
    const names = new Map<string, string[]>();
    for (const { name, members } of findStatements(typings, ts.isInterfaceDeclaration))
        for (const member of members) if (member.name) addToGroup(names, name.text, member.name.getText());
    return names;
}

/** `sets` are the pieces that declare the attributes' values. React's typings tell how JSX spells `enctype`. */
export function getElementParts(
    attributes: readonly Attribute[],
    { pieces: sets, isByMember }: Part,
    typings: Record<"dom" | "react", Map<string, string[]>>,
): Part[] {
    const inReact = [...typings.react].flatMap(([owner, names]) => (owner.endsWith("Attributes") ? names : []));
    const findSpellings = (names: readonly string[], { name }: Attribute): string[] =>
        names.filter(each => toKey(each) === toKey(name));
    const ofDom = declareInterfaces(attributes, attribute => {
        const owner = `HTML${getName(attribute.tag, namesInDom)}Element`;
        const owners = attribute.tag === "*" ? [owner, "ElementContentEditable"] : [owner];
        return owners.map(each => [each, findSpellings(typings.dom.get(each) ?? [], attribute)]);
    });
    const ofFrameworks = frameworks.map(([module, namespace, getOwners]) => {
        const body = declareInterfaces(attributes, attribute => {
            const { tag, name } = attribute;
            const owners = tag === "svg" ? ["SVGAttributes"] : getOwners(getName(tag, namesInJsx));
            if (tag === "svg" && namespace === "JSX") owners.push("PresentationSVGAttributes");
            return owners.map(owner => [owner, [name, ...findSpellings(inReact, attribute)]]);
        });
        return [
            `/** @incomplete */declare module '${module}'{${namespace && `namespace ${namespace}{`}`,
            body,
            namespace ? "}}" : "}",
        ];
    });
    return [["/** @incomplete */declare global{", ofDom, "}"], ...ofFrameworks].map(own => ({
        pieces: [...sets, ...own],
        isByMember,
    }));
}

/** For `setAttribute` and its like, which do not know the element: the attributes that have one set everywhere. */
export function declareAttributeValues(attributes: readonly Attribute[]): string {
    const dependsOnElement = /^(type|rel|autocomplete|name|property|sizes|width|height)$/;
    const members = attributes
        .filter(({ name }) => !dependsOnElement.test(name))
        .map(each => declareMember(each.name, each));
    return `interface AttributeValues{${[...new Set(members)].join("")}}\n`;
}
