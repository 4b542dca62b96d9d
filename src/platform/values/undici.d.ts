// undici. Where there is no DOM, the typings of Node and Bun take `fetch` from its copy, `undici-types`.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "undici-types" {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit extends FetchInit {}
    interface Request extends FetchRequest {}
    interface ResponseInit extends FetchResponseInit {}
    interface Response extends FetchResponse {}
}

/** @incomplete */
declare module "undici" {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit extends FetchInit {}
    interface Request extends FetchRequest {}
    interface ResponseInit extends FetchResponseInit {}
    interface Response extends FetchResponse {}
    namespace Dispatcher {
        interface DispatchOptions { method: Method; headers: FetchHeaders }
        interface ResponseData { statusCode: Status }
    }
}
