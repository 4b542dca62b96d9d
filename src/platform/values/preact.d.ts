// Preact's attributes. Version 11 has those of `a` and `area` under other names.
/// <reference path="shared/attributes.d.ts" />

/** @incomplete */
declare module "preact" {
    interface AnchorHTMLAttributes extends AnchorAttributes {}
    interface AreaHTMLAttributes extends AnchorAttributes {}
    interface BaseHTMLAttributes { target: Target }
    interface FormHTMLAttributes extends FormAttributes {}
    interface LinkHTMLAttributes extends LinkAttributes {}
    interface ScriptHTMLAttributes { type: ScriptType }
    interface SourceHTMLAttributes { type: SourceType }
    interface PartialAnchorHTMLAttributes extends AnchorAttributes {}
    interface PartialAreaHTMLAttributes extends AnchorAttributes {}
    interface SVGAttributes extends SvgAttributes {}
}

/** @incomplete */
declare module "preact" {
    namespace JSXInternal {
        interface AnchorHTMLAttributes extends AnchorAttributes {}
        interface AreaHTMLAttributes extends AnchorAttributes {}
        interface BaseHTMLAttributes { target: Target }
        interface FormHTMLAttributes extends FormAttributes {}
        interface LinkHTMLAttributes extends LinkAttributes {}
        interface ScriptHTMLAttributes { type: ScriptType }
        interface SourceHTMLAttributes { type: SourceType }
        interface SVGAttributes extends SvgAttributes {}
    }
}
