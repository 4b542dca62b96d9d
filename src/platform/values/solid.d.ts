// Solid's attributes, which version 2 has in a package of their own.
/// <reference path="shared/attributes.d.ts" />

/** @incomplete */
declare module "solid-js" {
    namespace JSX {
        interface AnchorHTMLAttributes extends AnchorAttributes {}
        interface AreaHTMLAttributes extends AnchorAttributes {}
        interface BaseHTMLAttributes { target: Target }
        interface FormHTMLAttributes extends FormAttributes {}
        interface LinkHTMLAttributes extends LinkAttributes {}
        interface ScriptHTMLAttributes { type: ScriptType }
        interface SourceHTMLAttributes { type: SourceType }
        interface PresentationSVGAttributes extends PaintAttributes {}
    }
}

/** @incomplete */
declare module "@solidjs/web" {
    namespace JSX {
        interface AnchorHTMLAttributes extends AnchorAttributes {}
        interface AreaHTMLAttributes extends AnchorAttributes {}
        interface BaseHTMLAttributes { target: Target }
        interface FormHTMLAttributes extends FormAttributes {}
        interface LinkHTMLAttributes extends LinkAttributes {}
        interface ScriptHTMLAttributes { type: ScriptType }
        interface SourceHTMLAttributes { type: SourceType }
        interface PresentationSVGAttributes extends PaintAttributes {}
    }
}
