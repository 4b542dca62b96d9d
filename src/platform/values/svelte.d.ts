// The attributes of elements in Svelte's markup.
/// <reference path="shared/attributes.d.ts" />

/** @incomplete */
declare module "svelte" {
    interface HTMLAnchorAttributes extends AnchorAttributes {}
    interface HTMLAreaAttributes extends AnchorAttributes {}
    interface HTMLBaseAttributes { target: Target }
    interface HTMLFormAttributes extends FormAttributes {}
    interface HTMLLinkAttributes extends LinkAttributes {}
    interface HTMLScriptAttributes { type: ScriptType }
    interface HTMLSourceAttributes { type: SourceType }
    interface SVGAttributes extends SvgAttributes {}
}
