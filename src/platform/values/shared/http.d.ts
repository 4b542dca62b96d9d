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

type MediaType =
    | "application/json" | "text/plain" | "text/html" | "application/x-www-form-urlencoded" | "application/octet-stream"
    | "text/event-stream" | "text/csv" | "application/pdf" | "multipart/form-data" | "application/xml" | "text/css"
    | "text/javascript" | "image/png" | "image/jpeg" | "image/svg+xml" | "image/webp" | "application/zip"
    | "application/problem+json" | "application/json; charset=utf-8" | "text/html; charset=utf-8"
    | "text/plain; charset=utf-8" | string;

/** What a script in a browser may send. */
type ScriptHeader =
    | "Content-Type" | "Authorization" | "Accept" | "Cache-Control" | "Accept-Language" | "If-None-Match" | "If-Match"
    | "If-Modified-Since" | "Range" | "Idempotency-Key" | "X-Requested-With" | "X-Request-Id" | "X-API-Key"
    | "X-CSRF-Token" | string;

type RequestHeader =
    | ScriptHeader | "User-Agent" | "Cookie" | "Origin" | "Referer" | "Host" | "Content-Length" | "Accept-Encoding"
    | "Connection" | "Upgrade" | "X-Forwarded-For" | "X-Forwarded-Proto" | "X-Forwarded-Host" | string;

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
interface RequestValues {
    "Content-Type": MediaType;
    "Authorization": "Bearer " | "Basic " | string;
    "Accept": MediaType | "*/*";
    "Cache-Control": "no-store" | "no-cache" | "max-age=0" | "public, max-age=3600" | "private" | "must-revalidate"
        | "public, max-age=31536000, immutable" | "no-cache, no-transform" | string;
    "Accept-Encoding": "gzip" | "gzip, deflate, br" | "identity" | string;
    "Connection": "keep-alive" | "close" | "Upgrade" | string;
    "X-Requested-With": "XMLHttpRequest" | string;
}

/** @ignoreCase */
interface ResponseValues {
    "Content-Type": MediaType;
    "Cache-Control": RequestValues["Cache-Control"];
    "Content-Disposition": "attachment" | "inline" | string;
    "Access-Control-Allow-Origin": "*" | string;
    "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE, OPTIONS" | "GET, POST, OPTIONS" | "*" | string;
    "Access-Control-Allow-Headers": "Content-Type, Authorization" | "Content-Type" | "*" | string;
    "Access-Control-Allow-Credentials": "true" | string;
    "WWW-Authenticate": "Bearer" | "Basic" | string;
    "Vary": "Origin" | "Accept-Encoding" | "Accept" | "Authorization" | "Cookie" | string;
    "Content-Security-Policy": "default-src 'self'" | string;
    "Strict-Transport-Security": "max-age=31536000; includeSubDomains" | string;
    "X-Content-Type-Options": "nosniff" | string;
    "X-Frame-Options": "DENY" | "SAMEORIGIN" | string;
    "Referrer-Policy": "no-referrer" | "strict-origin-when-cross-origin" | "same-origin" | "origin" | string;
    "Content-Encoding": "gzip" | "br" | "deflate" | "zstd" | string;
    "Accept-Ranges": "bytes" | "none" | string;
    "Connection": RequestValues["Connection"];
    "Transfer-Encoding": "chunked" | string;
}

type RequestHeaders = Record<RequestHeader, string> & RequestValues;
type ResponseHeaders = Record<ServerHeader, string> & ResponseValues;
type AnyHeaders = Record<Header, string> & RequestValues & ResponseValues;

interface SetResponseHeader {
    (name: ServerHeader): void;
    <K extends string>(name: K, value: ResponseValues[K]): void;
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
