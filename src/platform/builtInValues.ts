// Makes the built-in values, at build time: the files in `values/`, and what csstype, aria-query and MDN know.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { aria, roles } from "aria-query";
import ts from "typescript";
import { getMemberComment, getMistakes } from "../compiler/docComments.ts";
import { addToGroup } from "../compiler/groups.ts";
import { forEachDescendant } from "../compiler/treeWalks.ts";
import { type BuiltInValues, getPackageName, getTriggers } from "../compiler/values/builtIns.ts";
import type { Entry } from "../compiler/values/entries.ts";
import { builtInFileName, parseAsItIs } from "../compiler/values/valuesFile.ts";
import { getSvgAttributes, getSvgElements } from "./browsers.ts";
import { commonLengths } from "./lengths.ts";
import { commonestFirst, getStyleProperties, type StyleProperty, toCssName } from "./styles.ts";

/** The packages that the values are generated from. */
const dataPackages = ["csstype", "aria-query", "@mdn/browser-compat-data"];

const commonRoles =
    "button dialog presentation alert status img group tab tablist tabpanel menu menuitem listbox option";
const commonAria =
    "aria-label aria-hidden aria-expanded aria-selected aria-checked aria-disabled aria-controls aria-describedby";

const commonSvgElements = "svg path g circle rect line text defs use polygon polyline ellipse";
const commonSvgAttributes = "x y cx cy r x1 y1 x2 y2 rx ry points stroke-linecap stroke-linejoin stroke-dasharray";

const deprecatedAria: Readonly<Record<string, string>> = {
    "directory": 'Use "list".',
    "aria-dropeffect": "Since ARIA 1.1.",
    "aria-grabbed": "Since ARIA 1.1.",
};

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
    const importedPackages = new Set<string>();
    const documented = new Set<string>();
    for (const [part, text] of parts.entries()) {
        const { file, entries, moduleNames, syntaxErrors } = parseAsItIs(builtInFileName, text);
        if (syntaxErrors.length)
            throw new Error(
                `${syntaxErrors[0].message} in the built-in values, before: ${text.substr(syntaxErrors[0].start, 80)}`,
            );
        // Each of the hundreds of style properties is a part, and needed only where that property is.
        const getOwn = (entry: Entry): string[] => getTriggers(entry).slice(text.startsWith(stylePart) ? 1 : 0);
        for (const trigger of new Set(entries.flatMap(getOwn))) addToGroup(partsByTrigger, trigger, part);
        for (const name of moduleNames) packages.add(getPackageName(`/node_modules/${name.replace("node:", "")}/`)!);
        forEachDescendant(file, node => {
            if (ts.isLiteralImportTypeNode(node))
                importedPackages.add(getPackageName(`/node_modules/${node.argument.literal.text}/`)!);
            if (!ts.isUnionTypeNode(node)) return;
            const comments = node.types.map((_, at) => getMemberComment(file, node, at));
            const commented = node.types.filter((_, at) => comments[at]);
            for (const member of commented) documented.add(String(JSON.parse(member.getText())));
            for (const mistake of comments.flatMap(getMistakes)) documented.add(mistake);
        });
    }
    return {
        parts,
        partsByTrigger: [...partsByTrigger],
        packages: [...packages],
        importedPackages: [...importedPackages],
        documented: [...documented],
    };
}

const stylePart = "type $=";

const valuesDirectory = join(dirname(fileURLToPath(import.meta.url)), "values");

/** Each file of `values/` by its name, with the text of those that it references. */
export function readSubjects(generated: string): Map<string, string> {
    const read = (name: string): string => {
        const text =
            name === "generated/names"
                ? generated
                : readFileSync(join(valuesDirectory, name), "utf8").replaceAll("\r\n", "\n");
        return [...ts.preProcessFile(text).referencedFiles.map(({ fileName }) => read(fileName)), text].join("\n");
    };
    const names = readdirSync(valuesDirectory).filter(name => name.endsWith(".d.ts"));
    return new Map(names.sort().map(name => [name, read(name)]));
}

function makeParts(domTypings: string): string[] {
    const properties = getStyleProperties(readPackageFile("csstype", "index.d.ts"), domTypings);
    const concreteRoles = roles.keys().filter(name => !roles.get(name)!.abstract && !name.startsWith("doc-"));
    const generated = [
        `type StyleProperty = ${toUnion(properties.map(({ name }) => toCssName(name)))};`,
        `type Role = ${toUnion(commonestFirst(concreteRoles, commonRoles))};`,
        `type AriaAttribute = ${toUnion(commonestFirst(aria.keys(), commonAria))};`,
        `type SvgElement = ${toUnion(commonestFirst(getSvgElements(), commonSvgElements))};`,
        `type SvgAttribute = ${toUnion(commonestFirst(getSvgAttributes(), commonSvgAttributes))};`,
        `declare global { interface Element {\n${aria.keys().flatMap(declareAria).join("\n")}\n} }`,
    ];
    const aliases = Object.entries(commonLengths).map(
        ([name, lengths]) => `type ${name[0].toUpperCase()}${name.slice(1)}=${toUnion(lengths)};`,
    );
    return [
        ...readSubjects(generated.join("\n")).values(),
        `/** @incomplete */\ndeclare module "csstype"{namespace Property{${aliases.join("")}}}`,
        ...properties.filter(({ name, keywords }) => keywords.length || name in commonLengths).map(declareStyle),
    ];
}

function toUnion(values: readonly string[]): string {
    const write = (value: string): string =>
        (Object.hasOwn(deprecatedAria, value) ? `/** @deprecated ${deprecatedAria[value]} */` : "") +
        JSON.stringify(value);
    return `${values.map(write).join("|")}|string`;
}

function declareStyle({ name, keywords, isComplete, isClosed }: StyleProperty): string {
    const property = `${name}:$;`;
    const method = `setProperty(name:"${toCssName(name)}",value:$):void`;
    // TypeScript 6.0 moved the properties and the methods to two bases.
    const interfaces = `interface CSSStyleProperties{${property}}interface CSSStyleDeclarationBase{${method}}interface CSSStyleDeclaration{${property}${method}}`;
    const values = toUnion([...(commonLengths[name] ?? []), ...keywords, "inherit", "initial", "unset", "revert"]);
    return `${stylePart}${values};\n/** @ignoreCase${isComplete ? "" : " @incomplete"}${isClosed ? "" : " @spaceSeparated"} */\ndeclare global{${interfaces}}`;
}

function declareAria(name: ReturnType<typeof aria.keys>[number]): string[] {
    const { type, values = [] } = aria.get(name)!;
    const states =
        type === "boolean" ? ["true", "false"] : type === "tristate" ? ["true", "false", "mixed"] : values.map(String);
    return states.length ? [`setAttribute(name:"${name}",value:${toUnion(states)}):void;`] : [];
}
