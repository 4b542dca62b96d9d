// The attributes of elements in Vue's templates.
/// <reference path="shared/attributes.d.ts" />

/** @incomplete */
declare module "@vue/runtime-dom" {
    interface AnchorHTMLAttributes extends AnchorAttributes {}
    interface AreaHTMLAttributes extends AnchorAttributes {}
    interface BaseHTMLAttributes { target: Target }
    interface FormHTMLAttributes { target: Target }
    interface LinkHTMLAttributes extends LinkAttributes {}
    interface ScriptHTMLAttributes { type: ScriptType }
    interface SourceHTMLAttributes { type: SourceType }
    interface SVGAttributes extends SvgAttributes {}
}
