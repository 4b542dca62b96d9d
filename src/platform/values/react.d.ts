// React's attributes.
/// <reference path="shared/attributes.d.ts" />

/** @incomplete */
declare module "react" {
    interface AnchorHTMLAttributes extends AnchorAttributes {}
    interface AreaHTMLAttributes extends AnchorAttributes {}
    interface BaseHTMLAttributes { target: Target }
    interface FormHTMLAttributes extends FormAttributes {}
    interface LinkHTMLAttributes extends LinkAttributes {}
    interface ScriptHTMLAttributes { type: ScriptType }
    interface SourceHTMLAttributes { type: SourceType }
    interface SVGAttributes extends SvgAttributes { target: Target }
}
