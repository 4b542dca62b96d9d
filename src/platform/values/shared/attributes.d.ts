/// <reference path="generated/attributeSets" />
/// <reference path="shared/media.d.ts" />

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

type EmbeddedType = "application/pdf" | "image/svg+xml" | "text/html" | "video/mp4" | string;
type Toggle = "off" | "on" | string;
type AutoComplete = "off" | AutoFill | "one-time-code" | "on";
type Destination = "font" | "image" | "script" | "style" | "fetch" | "track" | string;
type Media = "print" | MediaQuery;
type Capture = "environment" | "user" | string;
type Sizes = "100vw" | "auto" | string;
type Charset = "utf-8" | string;
type InputMode = "numeric" | "decimal" | "text" | "email" | "tel" | "url" | "search" | "none" | string;
type ContentEditable = "true" | "false" | "plaintext-only" | string;
type Capitalization = "off" | "none" | "sentences" | "words" | "characters" | "on" | string;

type MetaName =
    | "description" | "viewport" | "theme-color" | "robots" | KnownMetaName | "twitter:card" | "twitter:title"
    | "twitter:description" | "twitter:image" | "twitter:site";

/** Open Graph's. */
type MetaProperty =
    | "og:title" | "og:description" | "og:image" | "og:url" | "og:type" | "og:site_name" | "og:locale" | "og:image:alt"
    | "og:image:width" | "og:image:height" | string;

type SvgNamespace = "http://www.w3.org/2000/svg" | string;
type AspectRatio = "none" | "xMidYMid meet" | "xMidYMid slice" | "xMinYMin meet" | "xMinYMin slice" | string;
type Units = "userSpaceOnUse" | "objectBoundingBox" | string;
type Spread = "pad" | "reflect" | "repeat" | string;
