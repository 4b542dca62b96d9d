// What current browsers take, by MDN's compatibility data.
import type { CompatData, Identifier, SimpleSupportStatement } from "@mdn/browser-compat-data";
import { createRequire } from "node:module";

const { css, html, svg } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

export type Browser = "chrome" | "firefox" | "safari";
const browsers: readonly Browser[] = ["chrome", "firefox", "safari"];

function isCurrent(statement: SimpleSupportStatement): boolean {
    const { version_added: added, version_removed: removed, flags, prefix, alternative_name: other } = statement;
    return !!added && added !== "preview" && !removed && !flags && !prefix && !other;
}

function getBrowsers(feature: Identifier | undefined): Browser[] {
    return browsers.filter(browser => [feature?.__compat?.support[browser] ?? []].flat().some(isCurrent));
}

/** Those that take the keyword, or the property if none is given. Absent if the data has no entry for it. */
export function getBrowsersOfStyle(property: string, keyword?: string): Browser[] | undefined {
    const feature = css.properties[property] as Identifier | undefined;
    const name = keyword && Object.keys(feature ?? {}).find(key => key.toLowerCase() === keyword.toLowerCase());
    if (!feature || (keyword && !name)) return undefined;
    return getBrowsers(name ? feature[name] : feature);
}

function isInUse(feature: Identifier | undefined): boolean {
    return getBrowsers(feature).length > 0 && !feature!.__compat?.status?.deprecated;
}

function getNamesInUse(features: Identifier): string[] {
    // A name with an underscore is a remark, such as `data_uri`.
    return Object.keys(features).filter(name => !name.includes("_") && isInUse(features[name]));
}

/** What is known below an element or one of its attributes: `allow-forms` for `sandbox`, or `type_date` for `input`. */
export function getHtmlFeatures(tag: string, attribute?: string): string[] {
    const features = attribute ? html.elements[tag][attribute] : html.elements[tag];
    const isSettled = (feature: Identifier): boolean =>
        getBrowsers(feature).length > 1 || !feature.__compat?.status?.experimental;
    return Object.keys(features).filter(
        name => name !== "__compat" && isInUse(features[name]) && isSettled(features[name]),
    );
}

/** The tag `*` stands for every element. */
export function isHtmlAttributeInUse(tag: string, name: string): boolean {
    return isInUse((tag === "*" ? html.global_attributes : (html.elements[tag] as Identifier | undefined))?.[name]);
}

export function getSvgElements(): string[] {
    return getNamesInUse(svg.elements);
}

export function getSvgAttributes(): string[] {
    const owners = [svg.global_attributes, ...getSvgElements().map(name => svg.elements[name])];
    // `svgView` is the syntax of a URL's fragment.
    return [...new Set(owners.flatMap(getNamesInUse))].filter(name => name !== "svgView").sort();
}
