type InputType =
    | "text" | "checkbox" | "radio" | "number" | "password" | "email" | "file" | "hidden" | "search" | "submit" | "button"
    | "date" | "range" | "tel" | "url" | "time" | "datetime-local" | "month" | "week" | "color" | "image" | "reset" | string;

type ScriptType = "module" | "text/javascript" | "importmap" | "application/json" | "application/ld+json" | string;

type AnchorRel =
    | "noopener noreferrer" | "noreferrer" | "noopener" | "nofollow" | "external" | "me" | "author" | "license" | "next"
    | "prev" | "alternate" | "bookmark" | "help" | "search" | "tag" | "opener" | "sponsored" | "ugc" | string;

type LinkRel =
    | "stylesheet" | "icon" | "preload" | "preconnect" | "canonical" | "alternate" | "manifest" | "apple-touch-icon"
    | "modulepreload" | "prefetch" | "dns-prefetch" | "author" | "license" | "me" | "next" | "prev" | "search" | "help"
    | string;

type FormRel = "noopener noreferrer" | "noreferrer" | "noopener" | "nofollow" | "external" | "opener" | "search" | string;

type LinkType = "text/css" | "image/svg+xml" | "image/png" | "image/x-icon" | "font/woff2" | "application/rss+xml" | string;
type SourceType = "video/mp4" | "image/webp" | "image/avif" | "video/webm" | "audio/mpeg" | "audio/ogg" | string;
type Target = "_blank" | "_self" | "_parent" | "_top" | string;
type Paint = "none" | "currentColor" | "transparent" | "white" | "black" | "context-fill" | "context-stroke" | string;
type Size = "100%" | string;

interface AnchorAttributes { /** @spaceSeparated */ rel: AnchorRel; target: Target }
interface FormAttributes { /** @spaceSeparated */ rel: FormRel; target: Target }
interface LinkAttributes { /** @spaceSeparated */ rel: LinkRel; type: LinkType }
interface PaintAttributes { fill: Paint; stroke: Paint }
interface SvgAttributes extends PaintAttributes { width: Size; height: Size; xmlns: "http://www.w3.org/2000/svg" | string }
