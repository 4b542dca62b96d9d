// Makes the built-in values, at build time: the files in `values/`, with the sets that are generated from data.
import ts from "typescript";
import { getMemberComment, getMistakes } from "../compiler/docComments.ts";
import { addToGroup } from "../compiler/groups.ts";
import { forEachDescendant } from "../compiler/treeWalks.ts";
import { type BuiltInValues, getPackageName, getTriggers } from "../compiler/values/builtIns.ts";
import type { Entry } from "../compiler/values/entries.ts";
import { builtInFileName, parseAsItIs } from "../compiler/values/valuesFile.ts";
import { declareAria } from "./aria.ts";
import { fileAttributes, getAttributes, languageAttributes } from "./attributes.ts";
import { getSvgAttributes, getSvgElements } from "./browsers.ts";
import { readJson, readText } from "./dataPackages.ts";
import { declareAttributeValues, getElementParts, readMembers } from "./elements.ts";
import { declareMediaTypes, declareStatuses } from "./http.ts";
import { declareIntl } from "./intl.ts";
import { createReader, getWrittenParts, type Part } from "./parts.ts";
import { getStyleParts } from "./styleParts.ts";
import { getNamedColors, getStyleProperties, toCssName } from "./styles.ts";
import { commonestFirst, declareUnion } from "./unions.ts";

const commonSvgElements = "svg path g circle rect line text defs use polygon polyline ellipse";
const commonSvgAttributes = "x y cx cy r x1 y1 x2 y2 rx ry points stroke-linecap stroke-linejoin stroke-dasharray";

function getEncodings(): string[] {
    const names = readJson<string[]>("whatwg-encoding", "lib/supported-names.json").map(name => name.toLowerCase());
    // Node has no decoder for these two.
    const decodable = names.filter(name => name !== "iso-8859-16" && name !== "x-user-defined");
    return commonestFirst(decodable, "utf-8 utf-16le windows-1252");
}

function makeParts(domTypings: string): Part[] {
    const csstype = readText("csstype", "index.d.ts");
    const properties = getStyleProperties(csstype, domTypings);
    const { attributes, declarations } = getAttributes(properties);
    const typings = { dom: readMembers(domTypings), react: readMembers(readText("@types/react", "index.d.ts")) };
    const read = createReader({
        attributeSets: declarations,
        attributeValues: declareAttributeValues(attributes),
        ...declareIntl(),
        aria: declareAria(typings.dom.get("ARIAMixin")!),
        colors: declareUnion(
            "Color",
            commonestFirst(getNamedColors(csstype), "black white transparent red blue green gray"),
        ),
        encodings: declareUnion("Encoding", getEncodings()),
        mediaTypes: declareMediaTypes(),
        statuses: declareStatuses(),
        styleNames: declareUnion(
            "StyleProperty",
            properties.map(({ name }) => toCssName(name)),
        ),
        svgNames:
            declareUnion("SvgElement", commonestFirst(getSvgElements(), commonSvgElements)) +
            declareUnion("SvgAttribute", commonestFirst(getSvgAttributes(), commonSvgAttributes)),
    });
    return [
        ...getWrittenParts(read),
        ...getStyleParts(properties),
        ...getElementParts(attributes, { pieces: read("shared/attributes.d.ts") }, typings),
        ...getElementParts(languageAttributes, { pieces: read("generated/locales"), isByMember: true }, typings),
        ...getElementParts(fileAttributes, { pieces: read("shared/accept.d.ts"), isByMember: true }, typings),
    ];
}

/** `domTypings` is the text of `lib.dom.d.ts`, which says what `element.style` has. */
export function makeBuiltInValues(domTypings: string): BuiltInValues {
    const parts = makeParts(domTypings);
    const pieces = [...new Set(parts.flatMap(part => part.pieces))];
    const partsByTrigger = new Map<string, number[]>();
    const packages = new Set<string>();
    const importedPackages = new Set<string>();
    const documented = new Set<string>();
    for (const [index, part] of parts.entries()) {
        const text = part.pieces.join("\n");
        const { file, entries, moduleNames, syntaxErrors } = parseAsItIs(builtInFileName, text);
        if (syntaxErrors.length)
            throw new Error(
                `${syntaxErrors[0].message} in the built-in values, before: ${text.substr(syntaxErrors[0].start, 80)}`,
            );
        const getOwn = (entry: Entry): string[] => {
            const [byType, byMember = byType, byBoth = byType] = getTriggers(entry);
            // A package may export a type under another name than it declares, so there the member alone will do too.
            return part.isByMember ? [byBoth] : entry.module ? [byType, byMember] : [byType];
        };
        for (const trigger of new Set(entries.filter(isInBlock).flatMap(getOwn)))
            addToGroup(partsByTrigger, trigger, index);
        for (const name of moduleNames) packages.add(getPackageName(`/node_modules/${name.replace("node:", "")}/`)!);
        forEachDescendant(file, node => {
            if (ts.isLiteralImportTypeNode(node))
                importedPackages.add(getPackageName(`/node_modules/${node.argument.literal.text}/`)!);
            if (!ts.isUnionTypeNode(node)) return;
            for (const [at, member] of node.types.entries()) {
                const comment = getMemberComment(file, node, at);
                if (comment) documented.add(((member as ts.LiteralTypeNode).literal as ts.LiteralExpression).text);
                for (const mistake of getMistakes(comment)) documented.add(mistake);
            }
        });
    }
    return {
        pieces,
        parts: parts.map(part => part.pieces.map(piece => pieces.indexOf(piece))),
        partsByTrigger: [...partsByTrigger],
        packages: [...packages],
        importedPackages: [...importedPackages],
        documented: [...documented],
    };
}

/** A declaration at the top level is a helper, also in a part that has no use for it. */
function isInBlock({ segments }: Entry): boolean {
    return !!ts.findAncestor(segments[0].node, ts.isModuleDeclaration);
}
