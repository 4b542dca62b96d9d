// `fetch` and `XMLHttpRequest`, in the DOM and in Cloudflare's and Bun's typings.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare global {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit extends FetchInit {}
    interface Request extends FetchRequest {}
    interface ResponseInit extends FetchResponseInit {}
    interface Response extends FetchResponse {}
    var Response: { redirect(url: string, status: Redirection): void };
    
    interface XMLHttpRequest {
        status: Status;
        open(method: Method): void;
        setRequestHeader(name: ScriptHeader): void;
        setRequestHeader<K extends string>(name: K, value: FetchValues[K]): void;
        getResponseHeader(name: ResponseHeader): void;
        getResponseHeader<K extends string>(name: K): ResponseValues[K];
    }
}

/** @incomplete */
declare module "bun" {
    type HeadersInit = AnyHeaders;
}
