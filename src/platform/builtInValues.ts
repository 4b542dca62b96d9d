// Makes the built-in values, at build time: the curated file, and what csstype and aria-query know.
import { aria, roles } from "aria-query";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { getMemberComment } from "../compiler/docComments.ts";
import { addToGroup } from "../compiler/groups.ts";
import { forEachDescendant } from "../compiler/suggest/tags.ts";
import { getPackageName, getTriggers, type BuiltInValues } from "../compiler/values/builtIns.ts";
import { type Entry } from "../compiler/values/entries.ts";
import { commonestFirst, getStyleProperties, type StyleProperty } from "./styles.ts";
import { parseAsItIs } from "../compiler/values/valuesFile.ts";

/** The packages that the values are generated from, or read with. */
const dataPackages = ["csstype", "aria-query", "@mdn/browser-compat-data", "dotenv"];

const commonRoles =
    "button dialog presentation alert status img group tab tablist tabpanel menu menuitem listbox option";
const commonAria =
    "aria-label aria-hidden aria-expanded aria-selected aria-checked aria-disabled aria-controls aria-describedby";

function readPackageFile(name: string, file: string): string {
    return readFileSync(join(dirname(fileURLToPath(import.meta.url)), "../../node_modules", name, file), "utf8");
}

export function getLicencesOfValues(): string {
    return dataPackages.map(name => `===== ${name} =====\n\n${readPackageFile(name, "LICENSE").trim()}\n`).join("\n");
}

/** `domTypings` is the text of `lib.dom.d.ts`, which says what `element.style` has. */
export function makeBuiltInValues(domTypings: string): BuiltInValues {
    const parts = makeParts(domTypings);
    const partsByTrigger = new Map<string, number[]>();
    const packages = new Set<string>();
    const documented = new Set<string>();
    for (const [part, text] of parts.entries()) {
        const { file, entries, moduleNames, syntaxErrors } = parseAsItIs("part.d.ts", text, true);
        if (syntaxErrors.length)
            throw new Error(
                `${syntaxErrors[0].message} in the built-in values, before: ${text.substr(syntaxErrors[0].start, 80)}`,
            );
        // Each of the hundreds of style properties is a part, and needed only where that property is.
        const getOwn = (entry: Entry): string[] => getTriggers(entry).slice(text.startsWith(stylePart) ? 1 : 0);
        for (const trigger of new Set(entries.flatMap(getOwn))) addToGroup(partsByTrigger, trigger, part);
        for (const name of moduleNames) packages.add(getPackageName(`/node_modules/${name}/`)!);
        forEachDescendant(file, node => {
            const members = ts.isUnionTypeNode(node)
                ? node.types.filter((_, at) => getMemberComment(file, node, at))
                : [];
            for (const member of members) documented.add(String(JSON.parse(member.getText())));
        });
    }
    return { parts, partsByTrigger: [...partsByTrigger], packages: [...packages], documented: [...documented] };
}

const stylePart = "type $=";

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
    const property = `${name}:$;`;
    const method = `setProperty(name:"${toCssName(name)}",value:$):void`;
    // TypeScript 6.0 moved the properties to a base.
    const interfaces = `interface CSSStyleProperties{${property}}interface CSSStyleDeclaration{${property}${method}}`;
    const values = toUnion([...keywords, "inherit", "initial", "unset", "revert"]);
    return `${stylePart}${values};\n/** @ignoreCase${isComplete ? "" : " @incomplete"} */\ndeclare global{${interfaces}}`;
}

function declareAria(name: ReturnType<typeof aria.keys>[number]): string[] {
    const { type, values = [] } = aria.get(name)!;
    const states =
        type === "boolean" ? ["true", "false"] : type === "tristate" ? ["true", "false", "mixed"] : values.map(String);
    return states.length ? [`setAttribute(name:"${name}",value:${toUnion(states)}):void;`] : [];
}
