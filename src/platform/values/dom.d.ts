// Elements and their attributes. 
/// <reference path="shared/attributes.d.ts" />
/// <reference path="shared/attributeNames.d.ts" />
/// <reference path="generated/attributeValues" />
/// <reference path="generated/commonLocales" />
type Namespace =
    | "http://www.w3.org/2000/svg" | "http://www.w3.org/1999/xhtml" | "http://www.w3.org/1998/Math/MathML" | string;

declare global {
    interface HTMLInputElement { type: InputType }
    interface ARIAMixin extends AriaProperties {}
    interface Element {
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
        setAttribute(name: "autocomplete", /** @spaceSeparated */ value: AutoComplete): void;
        setAttribute(name: "lang", value: CommonLocale): void;
        setAttribute(name: "tabindex", value: "0" | "-1" | string): void;
        setAttribute<K extends string>(name: K, value: AttributeValues[K]): void;
    }

    interface Document {
        createElementNS(namespace: Namespace): void;
        createElementNS(namespace: "http://www.w3.org/2000/svg", name: SvgElement): void;
    }
    interface Window { open(url: string, target: Target): void }
    function open(url: string, target: Target): void;

}

/** @incomplete @override */
declare global {
    interface HTMLAnchorElement {
        setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel): void;
        setAttribute(name: "type", value: "text/html" | "application/pdf" | string): void;
    }
    interface HTMLAreaElement { setAttribute(name: "rel", /** @spaceSeparated */ value: AnchorRel): void }
    interface HTMLFormElement {
        setAttribute(name: "rel", /** @spaceSeparated */ value: FormRel): void;
        setAttribute(name: "autocomplete", value: Toggle): void;
    }
    interface HTMLLinkElement {
        setAttribute(name: "rel", /** @spaceSeparated */ value: LinkRel): void;
        setAttribute(name: "type", value: LinkType): void;
    }
    interface HTMLMetaElement {
        setAttribute(name: "name", value: MetaName): void;
        setAttribute(name: "property", value: MetaProperty): void;
    }
    interface HTMLInputElement { setAttribute(name: "type", value: InputType): void }
    interface HTMLButtonElement { setAttribute(name: "type", value: "button" | "submit" | "reset" | string): void }
    interface HTMLScriptElement { setAttribute(name: "type", value: ScriptType): void }
    interface HTMLSourceElement { setAttribute(name: "type", value: SourceType): void }
    interface HTMLStyleElement { setAttribute(name: "type", value: "text/css" | string): void }
    interface HTMLOListElement { setAttribute(name: "type", value: ListType): void }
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
