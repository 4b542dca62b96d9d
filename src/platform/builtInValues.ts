// Makes the built-in values, at build time: the curated file, and what csstype and aria-query know.
import { aria, roles } from "aria-query";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { getMemberComment } from "../compiler/docComments.ts";
import { addToGroup } from "../compiler/groups.ts";
import { forEachDescendant } from "../compiler/suggest/tags.ts";
import type { BuiltInValues } from "../compiler/values/builtIns.ts";
import { getLastName, parseValuesFile } from "../compiler/values/entries.ts";
import { commonestFirst, getStyleProperties, type StyleProperty } from "./styles.ts";

/** The packages that the values are generated from. */
const dataPackages = ["csstype", "aria-query"];

const commonRoles =
    "button dialog presentation alert status img group tab tablist tabpanel menu menuitem listbox option";
const commonAria =
    "aria-label aria-hidden aria-expanded aria-selected aria-checked aria-disabled aria-controls aria-describedby";

function readPackageFile(name: string, file: string): string {
    return readFileSync(join(dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)), file), "utf8");
}

export function getLicencesOfValues(): string {
    return dataPackages.map(name => `===== ${name} =====\n\n${readPackageFile(name, "LICENSE").trim()}\n`).join("\n");
}

/** `domTypings` is the text of `lib.dom.d.ts`, which says what `element.style` has. */
export function makeBuiltInValues(domTypings: string): BuiltInValues {
    const parts = makeParts(domTypings);
    const partsByName = new Map<string, number[]>();
    const documented: string[] = [];
    for (const [part, text] of parts.entries()) {
        const { file, entries } = parseValuesFile("part.d.ts", text);
        for (const name of new Set(entries.map(getLastName))) addToGroup(partsByName, name!, part);
        forEachDescendant(file, node => {
            const members = ts.isUnionTypeNode(node)
                ? node.types.filter((_, at) => getMemberComment(file, node, at))
                : [];
            documented.push(...members.map(member => JSON.parse(member.getText()) as string));
        });
    }
    return { parts, partsByName: [...partsByName], documented };
}

function makeParts(domTypings: string): string[] {
    const curated = readFileSync(join(dirname(fileURLToPath(import.meta.url)), ".open-unions.d.ts"), "utf8");
    const properties = getStyleProperties(readPackageFile("csstype", "index.d.ts"), domTypings);
    const concreteRoles = roles.keys().filter(name => !roles.get(name)!.abstract && !name.startsWith("doc-"));
    const main = [
        curated.replaceAll("\r\n", "\n"),
        `type StyleProperty = ${toUnion(properties.map(({ name }) => toCssName(name)))};`,
        `type Role = ${toUnion(commonestFirst(concreteRoles, commonRoles))};`,
        `type AriaAttribute = ${toUnion(commonestFirst(aria.keys(), commonAria))};`,

        `declare global { interface Element {\n${aria.keys().flatMap(declareAria).join("\n")}\n} }`,
    ];
    return [main.join("\n"), ...properties.filter(({ keywords }) => keywords.length).map(declareStyle)];
}

function toUnion(values: readonly string[]): string {
    return `${values.map(value => JSON.stringify(value)).join("|")}|string`;
}

function toCssName(name: string): string {
    return name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
}

function declareStyle({ name, keywords, isComplete }: StyleProperty): string {
    const members = `${name}:$${name};setProperty(name:"${toCssName(name)}",value:$${name}):void`;
    const block = `${isComplete ? "" : "/** @incomplete */\n"}declare global{interface CSSStyleDeclaration{${members}}}`;
    return `export{};type $${name}=${toUnion([...keywords, "inherit", "initial", "unset", "revert"])};\n${block}`;
}

function declareAria(name: ReturnType<typeof aria.keys>[number]): string[] {
    const { type, values = [] } = aria.get(name)!;
    const states =
        type === "boolean" ? ["true", "false"] : type === "tristate" ? ["true", "false", "mixed"] : values.map(String);
    return states.length ? [`setAttribute(name:"${name}",value:${toUnion(states)}):void;`] : [];
}
