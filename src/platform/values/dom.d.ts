// The built-in values, in the format of docs/values.md, commonest first. The build adds those of `element.style` and
// of the ARIA attributes, and the aliases `StyleProperty`, `Role` and `AriaAttribute`.
export {};

type LegacyKey =
    /** @deprecated Browsers send "Escape". */
    | "Esc"
    /** @deprecated Browsers send " ". */
    | "Spacebar"
    /** @deprecated Browsers send "ArrowUp". */
    | "Up"
    /** @deprecated Browsers send "ArrowDown". */
    | "Down"
    /** @deprecated Browsers send "ArrowLeft". */
    | "Left"
    /** @deprecated Browsers send "ArrowRight". */
    | "Right"
    /** @deprecated Browsers send "Delete". */
    | "Del"
    /** @deprecated Browsers send "ContextMenu". */
    | "Apps"
    /** @deprecated Browsers send "Meta". */
    | "OS"
    /** @deprecated Browsers send "ScrollLock". */
    | "Scroll";

type MovingKey = "ArrowDown" | "ArrowUp" | "ArrowLeft" | "ArrowRight";
type EditingKey = "Backspace" | "Delete" | "Home" | "End" | "PageUp" | "PageDown";
type SystemKey = "Insert" | "CapsLock" | "NumLock" | "ScrollLock" | "ContextMenu" | "PrintScreen" | "Pause";
type FunctionKey = "F1" | "F2" | "F3" | "F4" | "F5" | "F6" | "F7" | "F8" | "F9" | "F10" | "F11" | "F12";

type Key =
    | "Enter" | "Escape" | "Tab"
    /** The space bar. */
    | " "
    | MovingKey | EditingKey | "Shift" | "Control" | "Alt" | "Meta" | FunctionKey | SystemKey | "AltGraph" | "Clear"
    /** An accent that waits for the next key. */
    | "Dead"
    /** An input method has taken the key. */
    | "Process"
    | "Unidentified" | LegacyKey | string;

type KeyCode =
    | "Enter" | "Escape" | "Space" | "Tab" | MovingKey | EditingKey
    | "KeyA" | "KeyB" | "KeyC" | "KeyD" | "KeyE" | "KeyF" | "KeyG" | "KeyH" | "KeyI" | "KeyJ" | "KeyK" | "KeyL" | "KeyM"
    | "KeyN" | "KeyO" | "KeyP" | "KeyQ" | "KeyR" | "KeyS" | "KeyT" | "KeyU" | "KeyV" | "KeyW" | "KeyX" | "KeyY" | "KeyZ"
    | "Digit0" | "Digit1" | "Digit2" | "Digit3" | "Digit4" | "Digit5" | "Digit6" | "Digit7" | "Digit8" | "Digit9"
    | "ShiftLeft" | "ShiftRight" | "ControlLeft" | "ControlRight" | "AltLeft" | "AltRight" | "MetaLeft" | "MetaRight"
    | "Minus" | "Equal" | "Comma" | "Period" | "Slash" | "Backslash" | "Semicolon" | "Quote" | "Backquote"
    | "BracketLeft" | "BracketRight" | "IntlBackslash" | FunctionKey
    | "NumpadEnter" | "NumpadAdd" | "NumpadSubtract" | "NumpadMultiply" | "NumpadDivide" | "NumpadDecimal"
    | "Numpad0" | "Numpad1" | "Numpad2" | "Numpad3" | "Numpad4" | "Numpad5" | "Numpad6" | "Numpad7" | "Numpad8" | "Numpad9"
    | SystemKey
    /** @deprecated Browsers send "MetaLeft". */
    | "OSLeft"
    /** @deprecated Browsers send "MetaRight". */
    | "OSRight"
    | string;

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS" | string;

type Header =
    | "Content-Type" | "Authorization" | "Accept" | "Cache-Control" | "Content-Length" | "User-Agent" | "Cookie"
    | "Set-Cookie" | "Location" | "Origin" | "Referer" | "Host" | "Accept-Language" | "Accept-Encoding"
    | "Content-Disposition" | "Content-Encoding" | "ETag" | "If-None-Match" | "If-Match" | "Last-Modified"
    | "If-Modified-Since" | "Range" | "Content-Range" | "Retry-After" | "Vary" | "Link" | "Connection"
    | "Transfer-Encoding" | "Access-Control-Allow-Origin" | "Access-Control-Allow-Methods"
    | "Access-Control-Allow-Headers" | "Access-Control-Allow-Credentials" | "Content-Security-Policy"
    | "Strict-Transport-Security" | "WWW-Authenticate" | "X-Forwarded-For" | "X-Requested-With" | string;

type Attribute =
    | "class" | "id" | "style" | "role" | "aria-label" | "tabindex" | "href" | "src" | "type" | "name" | "value" | "title"
    | "disabled" | "hidden" | "target" | "rel" | "alt" | "width" | "height" | "for" | "placeholder" | "checked"
    | "selected" | "readonly" | "required" | "lang" | "dir" | "contenteditable" | "draggable" | "spellcheck"
    | "autocomplete" | "autofocus" | "download" | "loading" | "crossorigin" | "content" | "action" | "method" | "form"
    | "min" | "max" | "step" | "maxlength" | "multiple" | "open" | "inert" | "popover" | "slot" | "srcset" | "media"
    | "colspan" | "rowspan" | "async" | "defer" | "nonce" | "viewBox" | "d" | "fill" | "stroke" | "stroke-width"
    | "transform" | AriaAttribute | string;

type InputType =
    | "text" | "checkbox" | "radio" | "number" | "password" | "email" | "file" | "hidden" | "search" | "submit" | "button"
    | "date" | "range" | "tel" | "url" | "time" | "datetime-local" | "month" | "week" | "color" | "image" | "reset" | string;

type ScriptType = "module" | "text/javascript" | "importmap" | "application/json" | "application/ld+json" | string;

type Rel =
    | "noopener" | "noreferrer" | "noopener noreferrer" | "stylesheet" | "icon" | "nofollow" | "preload" | "preconnect"
    | "canonical" | "alternate" | "manifest" | "modulepreload" | "prefetch" | "dns-prefetch" | "apple-touch-icon"
    | "external" | "author" | "license" | "me" | "next" | "prev" | "search" | "help" | "bookmark" | "tag" | string;

type Target = "_blank" | "_self" | "_parent" | "_top" | string;
type Paint = "none" | "currentColor" | "transparent" | "context-fill" | "context-stroke" | string;
type Hash = "sha256" | "sha512" | "sha1" | "md5" | "sha384" | "sha224" | "sha3-256" | "sha3-512" | "ripemd160" | string;

declare global {
    interface KeyboardEvent { key: Key; code: KeyCode }
    interface KeyboardEventInit { key: Key; code: KeyCode }
    interface HTMLInputElement { type: InputType }
    interface Element {
        role: Role;
        setAttribute(name: "role", value: Role): void;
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
        setAttribute(name: "rel", value: Rel): void;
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
    interface CSSStyleDeclaration {
        setProperty(name: StyleProperty, value: string, priority: "important" | string): void;
        getPropertyValue(name: StyleProperty): void;
        getPropertyPriority(name: StyleProperty): void;
        removeProperty(name: StyleProperty): void;
    }

    interface HTMLAnchorElement { rel: Rel; target: Target }
    interface HTMLAreaElement { rel: Rel; target: Target }
    interface HTMLFormElement { rel: Rel; target: Target }
    interface HTMLBaseElement { target: Target }
    interface HTMLLinkElement { rel: Rel }
    interface HTMLScriptElement { type: ScriptType }
    interface Window { open(url: string, target: Target): void }

    type HeadersInit = { [name: Header]: string };
    interface RequestInit { method: Method }
    interface Request { method: Method }
    interface Headers {
        get(name: Header): void;
        set(name: Header): void;
        has(name: Header): void;
        append(name: Header): void;
        delete(name: Header): void;
    }
    interface XMLHttpRequest {
        open(method: Method): void;
        setRequestHeader(name: Header): void;
        getResponseHeader(name: Header): void;
    }
}

declare module "react" {
    interface KeyboardEvent { key: Key; code: KeyCode }
}

/** @incomplete */
declare module "react" {
    interface HTMLAttributes { rel: Rel }
    interface AreaHTMLAttributes { target: Target }
    interface BaseHTMLAttributes { target: Target }
    interface FormHTMLAttributes { target: Target }
    interface ScriptHTMLAttributes { type: ScriptType }
    interface SVGAttributes { fill: Paint; stroke: Paint; target: Target }
}

/** @incomplete */
declare module "node:http" {
    interface ClientRequestArgs { method: Method; headers: { [name: Header]: string } }
    class IncomingMessage { method: Method }
    class ServerResponse { writeHead(status: number, headers: { [name: Header]: string }): void }
    class OutgoingMessage {
        setHeader(name: Header): void;
        appendHeader(name: Header): void;
        getHeader(name: Header): void;
        hasHeader(name: Header): void;
        removeHeader(name: Header): void;
    }
}

/**
 * Node's typings take `fetch` from here where there is no DOM.
 * @incomplete
 */
declare module "undici-types" {
    type HeadersInit = { [name: Header]: string };
    interface RequestInit { method: Method }
    class Request { method: Method }
    class Headers {
        get(name: Header): void;
        set(name: Header): void;
        has(name: Header): void;
        append(name: Header): void;
        delete(name: Header): void;
    }
}

/** @incomplete */
declare module "node:crypto" {
    function createHash(algorithm: Hash): void;
    function createHmac(algorithm: Hash): void;
}
