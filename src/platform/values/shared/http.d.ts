type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "HEAD" | "OPTIONS" | string;

type Status =
    /** OK */
    | 200
    /** Created */
    | 201
    /** No Content */
    | 204
    /** Bad Request */
    | 400
    /** Unauthorized */
    | 401
    /** Forbidden */
    | 403
    /** Not Found */
    | 404
    /** Conflict */
    | 409
    /** Unprocessable Content */
    | 422
    /** Too Many Requests */
    | 429
    /** Internal Server Error */
    | 500
    /** Found */
    | 302
    /** Moved Permanently */
    | 301
    /** Not Modified */
    | 304
    /** Accepted */
    | 202
    /** Partial Content */
    | 206
    /** See Other */
    | 303
    /** Temporary Redirect */
    | 307
    /** Permanent Redirect */
    | 308
    /** Payment Required */
    | 402
    /** Method Not Allowed */
    | 405
    /** Not Acceptable */
    | 406
    /** Request Timeout */
    | 408
    /** Gone */
    | 410
    /** Precondition Failed */
    | 412
    /** Content Too Large */
    | 413
    /** Unsupported Media Type */
    | 415
    /** Range Not Satisfiable */
    | 416
    /** Precondition Required */
    | 428
    /** Unavailable For Legal Reasons */
    | 451
    /** Not Implemented */
    | 501
    /** Bad Gateway */
    | 502
    /** Service Unavailable */
    | 503
    /** Gateway Timeout */
    | 504
    | number;

type Redirection =
    /** Found */
    | 302
    /** Moved Permanently */
    | 301
    /** See Other */
    | 303
    /** Temporary Redirect */
    | 307
    /** Permanent Redirect */
    | 308
    | number;

type ErrorStatus = Exclude<Status, 200 | 201 | 202 | 204 | 206 | 301 | 302 | 303 | 304 | 307 | 308>;

/** With no parameter, so that it can be matched against a header or named in `Accept`. */
type BareMediaType =
    | "application/json" | "text/plain" | "text/html" | "application/octet-stream" | "text/csv" | "application/pdf"
    | "application/xml" | "text/css" | "text/javascript" | "image/png" | "image/jpeg" | "image/svg+xml" | "image/webp"
    | "application/zip" | "application/problem+json" | string;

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
interface FetchValues {
    "Content-Type": RequestType;
    "Authorization": "Bearer " | "Basic " | string;
    /** @commaSeparated */
    "Accept": BareMediaType | "text/event-stream" | "*/*";
    /** @commaSeparated */
    "Cache-Control": "no-cache" | "no-store" | "max-age=0" | "no-transform" | "only-if-cached" | "max-stale" | string;
    /** @commaSeparated */
    "Accept-Encoding": "gzip" | "gzip, deflate, br" | "br" | "deflate" | "identity" | string;
    "X-Requested-With": "XMLHttpRequest" | string;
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
    has(name: Header): void;
    delete(name: Header): void;
    set: SetAnyHeader;
    append: SetAnyHeader;
}

interface RequestHeadersMethods {
    get(name: RequestHeader): void;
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
