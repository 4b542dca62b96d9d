// Which attributes of which elements take well-known values. Most sets are from the data of VS Code's HTML support,
// and from MDN's. The sets that neither has are in `values/shared/attributes.d.ts`.
import { getHtmlFeatures, getSvgAttributes, isHtmlAttributeInUse } from "./browsers.ts";
import { readJson } from "./dataPackages.ts";
import { type StyleProperty, toCssName } from "./styles.ts";
import { commonestFirst, declareUnion } from "./unions.ts";

export interface Attribute {
    /** `*` stands for every element of HTML, and `svg` for every one of SVG. */
    readonly tag: string;
    readonly name: string;
    /** The name of the alias that has its values. */
    readonly values: string;
}

interface HtmlData {
    readonly tags: readonly { name: string; attributes: HtmlData["globalAttributes"] }[];
    readonly globalAttributes: readonly { name: string; valueSet?: string }[];
    readonly valueSets: readonly { name: string; values: readonly { name: string }[] }[];
}

const html = readJson<HtmlData>("@vscode/web-custom-data", "data/browsers.html-data.json");
const described = [...html.tags, { name: "*", attributes: html.globalAttributes }].flatMap(
    ({ name: tag, attributes }) => attributes.map(({ name, valueSet }) => ({ tag, name, valueSet })),
);

/** The data's sets for these are right. Those for `inputmode` and `sandbox` are out of date. */
const enumerated =
    "crossorigin decoding loading fetchpriority referrerpolicy preload kind shape scope enctype formenctype method formmethod wrap dir draggable enterkeyhint popover spellcheck translate";

/** The tags, the attribute, and its values. */
const written = `
    a,area rel AnchorRel; form rel FormRel; link rel LinkRel; a,area,base,form,svg target Target; button,input formtarget Target
    input type InputType; script type ScriptType; source type SourceType; link type LinkType; ol type ListType
    embed,object type EmbeddedType; form autocomplete Toggle; input,select,textarea autocomplete AutoComplete
    link as Destination; link,meta,source,style media Media; iframe sandbox Sandbox; iframe allow Permission
    a,area,iframe,link,script referrerpolicy OfReferrerpolicy; iframe loading OfLoading; input capture Capture; img,source sizes Sizes
    meta name MetaName; meta property MetaProperty; meta http-equiv Pragma; meta charset Charset
    * inputmode InputMode; * contenteditable ContentEditable; * autocapitalize Capitalization
    svg fill Paint; svg stroke Paint; svg width Size; svg height Size; svg xmlns SvgNamespace; svg preserveAspectRatio AspectRatio
    svg gradientUnits Units; svg patternUnits Units; svg clipPathUnits Units; svg maskUnits Units; svg spreadMethod Spread`;

/** These have long lists, which are read only where the attribute is. */
export const languageAttributes = parse("*,svg lang Locale; a,link hreflang Locale; track srclang Locale");
export const fileAttributes = parse("input accept Accepted");

export const spaceSeparated = ["rel", "sandbox", "autocomplete"];

function parse(rows: string): Attribute[] {
    return rows
        .trim()
        .split(/\s*[;\n]\s*/)
        .map(row => row.split(" "))
        .flatMap(([tags, name, values]) => tags.split(",").map(tag => ({ tag, name, values })));
}

/** `OfFillRule` for `fill-rule`. */
function toAliasName(attribute: string): string {
    return `Of${attribute.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

function getSet(name: string): string[] {
    return html.valueSets.find(set => set.name === name)!.values.map(value => value.name);
}

/** The attributes, and the declarations of the sets that they name. An attribute of SVG is often a CSS property too. */
export function getAttributes(styles: readonly StyleProperty[]): { attributes: Attribute[]; declarations: string } {
    const fromData = described.filter(({ name, valueSet }) => valueSet && enumerated.split(" ").includes(name));
    const ofSvg = styles
        .map(({ name, keywords, isClosed }) => ({ tag: "svg", name: toCssName(name), keywords, isClosed }))
        .filter(({ name, isClosed }) => isClosed && getSvgAttributes().includes(name));
    const sets = new Map<string, readonly string[]>([
        ...fromData.map(
            ({ name, valueSet }) =>
                [toAliasName(name), commonestFirst(getSet(valueSet!), "post lazy async col")] as const,
        ),
        ...ofSvg.map(
            ({ name, keywords }) => [toAliasName(name), commonestFirst(keywords, "round middle evenodd")] as const,
        ),
    ]);
    const inputTypes = getSet("t").filter(type => getHtmlFeatures("input").includes(`type_${type}`));
    const names = described.filter(
        ({ tag, name }) => !/^(on|aria-)|[A-Z*]/.test(name) && isHtmlAttributeInUse(tag, name),
    );
    const declarations = [
        ...[...sets].map(([name, values]) => declareUnion(name, values)),
        declareUnion(
            "InputType",
            commonestFirst(
                inputTypes,
                "text checkbox radio number password email file hidden search submit button date",
            ),
        ),
        declareUnion(
            "AutoFill",
            commonestFirst(
                getSet("inputautocomplete"),
                "email current-password new-password username name given-name family-name tel",
            ),
        ),
        declareUnion(
            "Sandbox",
            commonestFirst(
                getHtmlFeatures("iframe", "sandbox"),
                "allow-scripts allow-same-origin allow-forms allow-popups",
            ),
        ),
        declareUnion(
            "Permission",
            commonestFirst(
                getHtmlFeatures("iframe", "allow").filter(name => name !== "wildcards"),
                "fullscreen autoplay camera microphone",
            ),
        ),
        declareUnion("KnownMetaName", [...new Set([...getSet("metanames"), ...getHtmlFeatures("meta", "name")])]),
        declareUnion("Pragma", commonestFirst(getHtmlFeatures("meta", "http-equiv"), "refresh")),
        declareUnion("ListType", getSet("lt")),
        declareUnion("HtmlAttribute", [...new Set(names.map(({ name }) => name))].sort()),
    ];
    const generated = [...fromData, ...ofSvg].map(({ tag, name }) => ({ tag, name, values: toAliasName(name) }));
    return { attributes: [...parse(written), ...generated], declarations: declarations.join("") };
}
