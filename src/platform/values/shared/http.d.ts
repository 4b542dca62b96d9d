/// <reference path="generated/mediaTypes" />
/// <reference path="generated/statuses" />

type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS" | string;

/** `multipart/form-data` is no value for a header, because it needs the boundary that the sender makes up. */
type RequestType =
    | "application/json" | "application/x-www-form-urlencoded" | BareMediaType | "application/json; charset=utf-8"
    | "text/plain; charset=utf-8" | string;

type ResponseType =
    | "application/json" | "text/plain" | "text/html" | "text/event-stream" | BareMediaType
    | "application/json; charset=utf-8" | "text/html; charset=utf-8" | "text/plain; charset=utf-8" | string;

/** For Express's and Koa's `is` and `accepts`, which also look a short name up as a file's extension. */
type BodyType = "json" | "urlencoded" | "multipart" | "text" | "html" | "application/json" | "multipart/form-data" | "application/x-www-form-urlencoded" | BareMediaType;
type AcceptedType = "json" | "html" | "text" | BareMediaType | "text/event-stream";

/** What a script in a browser may send. */
type ScriptHeader =
    | "Content-Type" | "Authorization" | "Accept" | "Cache-Control" | "Accept-Language" | "If-None-Match" | "If-Match"
    | "If-Modified-Since" | "Range" | "Idempotency-Key" | "X-Requested-With" | "X-Request-Id" | "X-API-Key"
    | "X-CSRF-Token" | string;

/** Node's `fetch` takes these too. It throws on `Upgrade`, and ignores `Host`. */
type FetchHeader =
    | ScriptHeader | "User-Agent" | "Cookie" | "Origin" | "Referer" | "Accept-Encoding" | "X-Forwarded-For"
    | "X-Forwarded-Proto" | "X-Forwarded-Host" | string;

type RequestHeader = FetchHeader | "Host" | "Content-Length" | "Connection" | "Upgrade" | string;

type ResponseHeader =
    | "Content-Type" | "Cache-Control" | "Location" | "Content-Disposition" | "Access-Control-Allow-Origin"
    | "Content-Length" | "ETag" | "Retry-After" | "WWW-Authenticate" | "Vary" | "Last-Modified" | "Link" | "Allow"
    | "Access-Control-Allow-Methods" | "Access-Control-Allow-Headers" | "Access-Control-Allow-Credentials"
    | "Access-Control-Expose-Headers" | "Access-Control-Max-Age" | "Content-Security-Policy" | "Strict-Transport-Security"
    | "X-Content-Type-Options" | "X-Frame-Options" | "Referrer-Policy" | "Content-Encoding" | "Content-Language"
    | "Content-Range" | "Accept-Ranges" | "Expires" | "Connection" | "Transfer-Encoding" | "X-Request-Id" | string;

type ServerHeader = ResponseHeader | "Set-Cookie" | string;
type Header = "Content-Type" | "Authorization" | "Accept" | "Cache-Control" | RequestHeader | ServerHeader | string;

/** @ignoreCase */
interface WholeFetchValues {
    "Content-Type": RequestType;
    /** @commaSeparated */
    "Accept": BareMediaType | "text/event-stream" | "*/*";
    /** @commaSeparated */
    "Cache-Control": "no-cache" | "no-store" | "max-age=0" | "no-transform" | "only-if-cached" | "max-stale" | string;
    /** @commaSeparated */
    "Accept-Encoding": "gzip" | "gzip, deflate, br" | "br" | "deflate" | "identity" | string;
    "X-Requested-With": "XMLHttpRequest" | string;
}

/** These only start a value, so a header that is read never equals one. @ignoreCase */
interface FetchValues extends WholeFetchValues {
    "Authorization": "Bearer " | "Basic " | string;
}

/** @ignoreCase */
interface RequestValues extends FetchValues {
    "Connection": "keep-alive" | "close" | "Upgrade" | string;
}

/** @ignoreCase */
interface ResponseValues {
    "Content-Type": ResponseType;
    /** @commaSeparated */
    "Cache-Control":
        | "no-store" | "no-cache" | "public, max-age=3600" | "public" | "private" | "max-age=0" | "max-age=3600"
        | "must-revalidate" | "public, max-age=31536000, immutable" | "immutable" | "s-maxage=3600"
        | "stale-while-revalidate=60" | "no-transform" | string;
    "Content-Disposition": "attachment" | "inline" | string;
    /** @commaSeparated */
    "Allow": Method;
    "Access-Control-Allow-Origin": "*" | string;
    /** @commaSeparated */
    "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE, OPTIONS" | "GET, POST, OPTIONS" | "*" | Method;
    /** @commaSeparated */
    "Access-Control-Allow-Headers": "Content-Type, Authorization" | "*" | ScriptHeader;
    "Access-Control-Allow-Credentials": "true" | string;
    "WWW-Authenticate": "Bearer" | "Basic" | string;
    /** @commaSeparated */
    "Vary": "Origin" | "Accept-Encoding" | "Accept" | "Authorization" | "Cookie" | string;
    "Content-Security-Policy": "default-src 'self'" | string;
    "Strict-Transport-Security": "max-age=31536000; includeSubDomains" | string;
    "X-Content-Type-Options": "nosniff" | string;
    "X-Frame-Options": "DENY" | "SAMEORIGIN" | string;
    "Referrer-Policy": "no-referrer" | "strict-origin-when-cross-origin" | "same-origin" | "origin" | string;
    "Content-Encoding": "gzip" | "br" | "deflate" | "zstd" | string;
    "Accept-Ranges": "bytes" | "none" | string;
    "Connection": "keep-alive" | "close" | "Upgrade" | string;
    "Transfer-Encoding": "chunked" | string;
}

type FetchHeaders = Record<FetchHeader, string> & FetchValues;
type RequestHeaders = Record<RequestHeader, string> & RequestValues;
type ResponseHeaders = Record<ServerHeader, string> & ResponseValues;
type AnyHeaders = Record<Header, string> & RequestValues & ResponseValues;

interface SetResponseHeader {
    (name: ServerHeader): void;
    <K extends string>(name: K, value: ResponseValues[K]): void;
}

interface SetRequestHeader {
    (name: RequestHeader): void;
    <K extends string>(name: K, value: RequestValues[K]): void;
}

interface SetAnyHeader {
    (name: Header): void;
    <K extends string>(name: K, value: RequestValues[K]): void;
    <K extends string>(name: K, value: ResponseValues[K]): void;
}

interface HeadersMethods {
    get(name: Header): void;
    get<K extends string>(name: K): WholeFetchValues[K];
    get<K extends string>(name: K): ResponseValues[K];
    has(name: Header): void;
    delete(name: Header): void;
    set: SetAnyHeader;
    append: SetAnyHeader;
}

interface RequestHeadersMethods {
    get(name: RequestHeader): void;
    get<K extends string>(name: K): WholeFetchValues[K];
    has(name: RequestHeader): void;
    delete(name: RequestHeader): void;
    set: SetFetchHeader;
    append: SetFetchHeader;
}

interface SetFetchHeader {
    (name: FetchHeader): void;
    <K extends string>(name: K, value: FetchValues[K]): void;
}

interface ResponseHeadersMethods {
    get(name: ServerHeader): void;
    get<K extends string>(name: K): ResponseValues[K];
    has(name: ServerHeader): void;
    delete(name: ServerHeader): void;
    set: SetResponseHeader;
    append: SetResponseHeader;
}

/** The parts of `fetch`'s types whose direction is known. */
interface FetchInit { method: Method; /** @override */ headers: FetchHeaders }
interface FetchRequest { method: Method; /** @override */ headers: RequestHeadersMethods }
interface FetchResponseInit { status: Status; /** @override */ headers: ResponseHeaders }
interface FetchResponse { status: Status; /** @override */ headers: ResponseHeadersMethods }

/** Node gives the headers of a request that it has received in lower case. */
interface ReceivedHeaders {
    [name: Lowercase<RequestHeader>]: string;
    "content-type": RequestType;
    "accept": FetchValues["Accept"];
}
