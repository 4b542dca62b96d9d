/// <reference path="shared/attributes.d.ts" />
/// <reference path="generated/aria" />
/// <reference path="generated/svgNames" />

type Attribute =
    | "class" | "id" | "style" | "role" | "aria-label" | "tabindex" | "href" | "src" | "type" | "name" | "value" | "title"
    | "disabled" | "hidden" | "target" | "rel" | "alt" | "width" | "height" | HtmlAttribute | "viewBox" | "d" | "fill"
    | "stroke" | "stroke-width" | "transform" | AriaAttribute | SvgAttribute | string;
