// `fetch` and `XMLHttpRequest`, in the DOM and in Cloudflare's and Bun's typings.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare global {
    type HeadersInit = AnyHeaders;
    interface Headers extends HeadersMethods {}
    interface RequestInit { method: Method }
    interface Request { method: Method }
    interface ResponseInit { status: Status }
    interface Response { status: Status }
    var Response: { redirect(url: string, status: Redirection): void };
    interface BlobPropertyBag { type: MediaType }
    interface XMLHttpRequest {
        status: Status;
        open(method: Method): void;
        setRequestHeader(name: ScriptHeader): void;
        setRequestHeader<K extends string>(name: K, value: RequestValues[K]): void;
        getResponseHeader(name: ResponseHeader): void;
    }
}

/** @incomplete */
declare module "bun" {
    type HeadersInit = AnyHeaders;
}
