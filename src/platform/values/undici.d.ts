// undici. Where there is no DOM, the typings of Node and Bun take `fetch` from its copy, `undici-types`.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "undici-types" {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit { method: Method }
    interface Request { method: Method }
    interface ResponseInit { status: Status }
    interface Response { status: Status }
}

/** @incomplete */
declare module "undici" {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit { method: Method }
    interface Request { method: Method }
    interface ResponseInit { status: Status }
    interface Response { status: Status }
    namespace Dispatcher {
        interface DispatchOptions { method: Method; headers: RequestHeaders }
        interface ResponseData { statusCode: Status }
    }
}
