// Elements and their attributes. 
/// <reference path="shared/attributes.d.ts" />
/// <reference path="generated/aria" />
/// <reference path="generated/styleNames" />
/// <reference path="generated/svgNames" />

type Attribute =
    | "class" | "id" | "style" | "role" | "aria-label" | "tabindex" | "href" | "src" | "type" | "name" | "value" | "title"
    | "disabled" | "hidden" | "target" | "rel" | "alt" | "width" | "height" | "for" | "placeholder" | "checked"
    | "selected" | "readonly" | "required" | "lang" | "dir" | "contenteditable" | "draggable" | "spellcheck"
    | "autocomplete" | "autofocus" | "download" | "loading" | "crossorigin" | "content" | "action" | "method" | "form"
    | "min" | "max" | "step" | "maxlength" | "multiple" | "open" | "inert" | "popover" | "slot" | "srcset" | "media"
    | "colspan" | "rowspan" | "async" | "defer" | "nonce" | "viewBox" | "d" | "fill" | "stroke" | "stroke-width"
    | "transform" | AriaAttribute | SvgAttribute | string;

interface StyleMethods {
    setProperty(name: StyleProperty, value: string, priority: "important" | string): void;
    getPropertyValue(name: StyleProperty): void;
    getPropertyPriority(name: StyleProperty): void;
    removeProperty(name: StyleProperty): void;
}

type EmbeddedType = "application/pdf" | "image/svg+xml" | "text/html" | "video/mp4" | string;

type Namespace =
    | "http://www.w3.org/2000/svg" | "http://www.w3.org/1999/xhtml" | "http://www.w3.org/1998/Math/MathML" | string;

declare global {
    interface HTMLInputElement { type: InputType }
    interface Element {
        role: Role;
        setAttribute<K extends string>(name: K, value: AriaValues[K]): void;
    }
}

/** @incomplete */
declare global {
    interface Element {
        getAttribute(name: Attribute): void;
        getAttributeNode(name: Attribute): void;
        hasAttribute(name: Attribute): void;
        removeAttribute(name: Attribute): void;
        toggleAttribute(name: Attribute): void;
        setAttribute(name: Attribute): void;
        getAttributeNS(namespace: string, name: Attribute): void;
        hasAttributeNS(namespace: string, name: Attribute): void;
        removeAttributeNS(namespace: string, name: Attribute): void;
        setAttributeNS(namespace: string, name: Attribute): void;
        setAttribute(name: "type", value: InputType | ScriptType): void;
        setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel | LinkRel): void;
        setAttribute(name: "target", value: Target): void;
        setAttribute(name: "fill", value: Paint): void;
        setAttribute(name: "stroke", value: Paint): void;
        setAttribute(name: "dir", value: "ltr" | "rtl" | "auto" | string): void;
        setAttribute(name: "tabindex", value: "0" | "-1" | string): void;
        setAttribute(name: "contenteditable", value: "true" | "false" | "plaintext-only" | string): void;
        setAttribute(name: "draggable", value: "true" | "false" | string): void;
        setAttribute(name: "spellcheck", value: "false" | "true" | string): void;
        setAttribute(name: "translate", value: "no" | "yes" | string): void;
        setAttribute(name: "autocomplete", value: "off" | "on" | string): void;
        setAttribute(name: "loading", value: "lazy" | "eager" | string): void;
        setAttribute(name: "decoding", value: "async" | "sync" | "auto" | string): void;
        setAttribute(name: "crossorigin", value: "anonymous" | "use-credentials" | string): void;
        setAttribute(name: "method", value: "post" | "get" | "dialog" | string): void;
        setAttribute(name: "popover", value: "auto" | "manual" | "hint" | string): void;
        setAttribute(name: "preload", value: "none" | "metadata" | "auto" | string): void;
        setAttribute(name: "scope", value: "col" | "row" | "colgroup" | "rowgroup" | string): void;
        setAttribute(name: "inputmode", value: "numeric" | "decimal" | "text" | "email" | "tel" | "url" | "search" | "none" | string): void;
        setAttribute(name: "stroke-linecap", value: "round" | "butt" | "square" | string): void;
        setAttribute(name: "stroke-linejoin", value: "round" | "miter" | "bevel" | string): void;
        setAttribute(name: "text-anchor", value: "middle" | "start" | "end" | string): void;
    }
    interface CSSStyleDeclaration extends StyleMethods {}
    interface CSSStyleDeclarationBase extends StyleMethods {}

    interface Document {
        createElementNS(namespace: Namespace): void;
        createElementNS(namespace: "http://www.w3.org/2000/svg", name: SvgElement): void;
    }
    interface Window { open(url: string, target: Target): void }
    function open(url: string, target: Target): void;

    interface HTMLAnchorElement extends AnchorAttributes {}
    interface HTMLAreaElement extends AnchorAttributes {}
    interface HTMLFormElement extends FormAttributes {}
    interface HTMLLinkElement extends LinkAttributes {}
    interface HTMLBaseElement { target: Target }
    interface HTMLScriptElement { type: ScriptType }
    interface HTMLSourceElement { type: SourceType }
}

/** @incomplete @override */
declare global {
    interface HTMLAnchorElement {
        setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel): void;
        setAttribute(name: "type", value: "text/html" | "application/pdf" | string): void;
    }
    interface HTMLAreaElement { setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel): void }
    interface HTMLFormElement { setAttribute(name: "rel", /** @spaceSeparated */ value: FormRel): void }
    interface HTMLLinkElement { setAttribute<K extends string>(name: K, value: LinkAttributes[K]): void }
    interface HTMLInputElement { setAttribute(name: "type", value: InputType): void }
    interface HTMLButtonElement { setAttribute(name: "type", value: "button" | "submit" | "reset" | string): void }
    interface HTMLScriptElement { setAttribute(name: "type", value: ScriptType): void }
    interface HTMLSourceElement { setAttribute(name: "type", value: SourceType): void }
    interface HTMLStyleElement { setAttribute(name: "type", value: "text/css" | string): void }
    interface HTMLOListElement { setAttribute(name: "type", value: "1" | "a" | "A" | "i" | "I" | string): void }
    interface HTMLUListElement { setAttribute(name: "type", value: "disc" | "circle" | "square" | string): void }
    interface HTMLLIElement { setAttribute(name: "type", value: "1" | "a" | "A" | "i" | "I" | "disc" | "circle" | "square" | string): void }
    interface HTMLObjectElement { setAttribute(name: "type", value: EmbeddedType): void }
    interface HTMLEmbedElement { setAttribute(name: "type", value: EmbeddedType): void }
    interface SVGStyleElement { setAttribute(name: "type", value: "text/css" | string): void }
    interface SVGScriptElement { setAttribute(name: "type", value: "text/javascript" | "module" | string): void }
    interface SVGAElement {
        setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel): void;
        setAttribute(name: "type", value: "text/html" | "application/pdf" | string): void;
    }
    interface SVGAnimationElement { setAttribute(name: "fill", value: "freeze" | "remove" | string): void }
    interface SVGAnimateTransformElement { setAttribute(name: "type", value: "rotate" | "translate" | "scale" | "skewX" | "skewY" | string): void }
    interface SVGFEColorMatrixElement { setAttribute(name: "type", value: "matrix" | "saturate" | "hueRotate" | "luminanceToAlpha" | string): void }
    interface SVGFETurbulenceElement { setAttribute(name: "type", value: "fractalNoise" | "turbulence" | string): void }
    interface SVGComponentTransferFunctionElement { setAttribute(name: "type", value: "linear" | "table" | "discrete" | "gamma" | "identity" | string): void }
    interface SVGTextPathElement { setAttribute(name: "method", value: "align" | "stretch" | string): void }
}
