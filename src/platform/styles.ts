// Reads each CSS property's own keywords from csstype's typings.
import ts from "typescript";
import { addToGroup } from "../compiler/groups.ts";
import { getBrowsersOfStyle } from "./browsers.ts";
import { commonestFirst } from "./unions.ts";

export interface StyleProperty {
    /** As `element.style` has it. */
    readonly name: string;
    readonly keywords: readonly string[];
    /** Whether a word that is not among them is wrong. Many properties take names that the user makes up. */
    readonly isComplete: boolean;
    /** Whether its whole value is one keyword. */
    readonly isClosed: boolean;
}

const commonProperties =
    "display width height position top left right bottom transform opacity visibility color backgroundColor overflow cursor";
/** csstype leaves these open for their values of several words. */
const completeThoughOpen = ["display", "overflow", "cursor", "justifyContent", "alignItems", "alignSelf"];

/** What every property takes, and the names of colours. */
const leftOut = /^(Globals|NamedColor|SystemColor|DeprecatedSystemColor)$/;

/** What csstype lists and no browser takes, where MDN's data has no entry to say so. The editors' tests find these. */
const rejected: Readonly<Record<string, string>> = {
    "all": "break-after break-before",
    "arcs": "stroke-linejoin",
    "auto": "outline-color",
    "avoid-region": "break-after break-before break-inside",
    "digits": "text-combine-upright",
    "fixed-position": "vector-effect",
    "flip": "image-orientation",
    "inline-list-item": "display",
    "intrinsic": "width max-height max-width min-height min-width",
    "margin-box": "mask",
    "match-parent": "position-anchor",
    "min-intrinsic": "width min-width",
    "miter-clip": "stroke-linejoin",
    "non-rotation": "vector-effect",
    "non-scaling-size": "vector-effect",
    "punctuation": "text-autospace",
    "region": "break-after break-before",
    "replace": "text-autospace",
    "run-in": "display",
};

/** These were renamed, as `x-self-end` was to `self-x-end`. */
const renamed = /[xy]-self-(start|end)$/;

export function toCssName(name: string): string {
    return name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
}

function isTaken(property: string, keyword: string): boolean {
    const isRejected =
        keyword.startsWith("-") || renamed.test(keyword) || rejected[keyword]?.split(" ").includes(toCssName(property));
    return !isRejected && getBrowsersOfStyle(toCssName(property), keyword)?.length !== 0;
}

function getTypesOfProperties(csstype: string): Map<string, ts.TypeNode> {
    const declared = getPropertySignatures(csstype, /^(Standard(Longhand|Shorthand)|Svg)Properties$/);
    return new Map(declared.map(({ name, type }) => [name.getText(), type!]));
}

function getStrings(members: readonly ts.TypeNode[]): string[] {
    return members.flatMap(member =>
        ts.isLiteralTypeNode(member) && ts.isStringLiteral(member.literal) ? member.literal.text : [],
    );
}

export function getNamedColors(csstype: string): string[] {
    const { type } = findStatements(csstype, ts.isTypeAliasDeclaration).find(({ name }) => name.text === "NamedColor")!;
    return [...new Set(["transparent", ...getStrings((type as ts.UnionTypeNode).types)])];
}

/** All that csstype lists for each property, in its order. */
export function getKeywordsOfCsstype(csstype: string): Map<string, string[]> {
    const expand = createExpander(csstype, /^$/);
    return new Map([...getTypesOfProperties(csstype)].map(([name, type]) => [name, getStrings(expand(type))]));
}

/**
 * For each of csstype's keywords that no browser takes: the properties that it is listed for in vain, or `*` if that
 * is all of them. `src/order/untakenKeywords.json` has this, for the extension's sake.
 */
export function getUntakenKeywords(csstype: string): Record<string, string> {
    const properties = new Map<string, string[]>();
    for (const [name, keywords] of getKeywordsOfCsstype(csstype))
        for (const keyword of getBrowsersOfStyle(toCssName(name))?.length ? new Set(keywords) : [])
            addToGroup(properties, keyword, name);
    const rows = [...properties].flatMap(([keyword, names]): [string, string][] => {
        const refusing = keyword.startsWith("-") ? [] : names.filter(name => !isTaken(name, keyword));
        return refusing.length ? [[keyword, refusing.length === names.length ? "*" : refusing.join()]] : [];
    });
    return Object.fromEntries(rows.sort());
}

export function findStatements<T extends ts.Node>(text: string, test: (node: ts.Node) => node is T): T[] {
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const visit = (node: ts.Node): T[] => {
        const body = ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body) ? node.body : undefined;
        return test(node) ? [node] : (body?.statements.flatMap(visit) ?? []);
    };
    return ts.createSourceFile("typings.d.ts", text, options, true).statements.flatMap(visit);
}

function getPropertySignatures(typings: string, interfaces: RegExp): ts.PropertySignature[] {
    const declarations = findStatements(typings, ts.isInterfaceDeclaration).filter(({ name }) =>
        interfaces.test(name.text),
    );
    return declarations.flatMap(({ members }) => members.filter(ts.isPropertySignature));
}

export function getStyleProperties(csstype: string, domTypings: string): StyleProperty[] {
    const inDom = new Set(
        getPropertySignatures(domTypings, /^CSSStyle(Declaration|Properties)$/).map(({ name }) => name.getText()),
    );
    const types = getTypesOfProperties(csstype);
    const expand = createExpander(csstype, leftOut);
    const names = [...types.keys()].filter(
        name => inDom.has(name) && getBrowsersOfStyle(toCssName(name))?.length !== 0,
    );
    return commonestFirst(names, commonProperties).map(name => {
        const members = expand(types.get(name)!);
        const isClosed = members.every(
            member => ts.isLiteralTypeNode(member) || member.kind === ts.SyntaxKind.UndefinedKeyword,
        );
        return {
            name,
            keywords: [...new Set(getStrings(members))].filter(keyword => isTaken(name, keyword)),
            isClosed,
            isComplete: isClosed || completeThoughOpen.includes(name),
        };
    });
}

/** Gives the members of a union, with those of the aliases that it names. */
function createExpander(csstype: string, skipped: RegExp): (type: ts.TypeNode) => ts.TypeNode[] {
    const getNamespace = (node: ts.Node): string => ts.findAncestor(node, ts.isModuleDeclaration)?.name.text ?? "";
    const aliases = new Map(
        findStatements(csstype, ts.isTypeAliasDeclaration).map(node => [
            `${getNamespace(node)}.${node.name.text}`,
            node.type,
        ]),
    );
    const expand = (type: ts.TypeNode): ts.TypeNode[] => {
        if (ts.isUnionTypeNode(type)) return type.types.flatMap(expand);
        if (!ts.isTypeReferenceNode(type)) return [type];
        const name = type.typeName.getText();
        if (skipped.test(name.split(".").at(-1)!)) return [];
        const aliased = aliases.get(name) ?? aliases.get(`${getNamespace(type)}.${name}`) ?? aliases.get(`.${name}`);
        return aliased ? expand(aliased) : [type];
    };
    return expand;
}
