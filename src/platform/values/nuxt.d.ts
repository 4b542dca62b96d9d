// Nuxt, its server h3, and its `$fetch`. Version 1 of h3 lists most names and statuses itself.
/// <reference path="shared/http.d.ts" />

interface Failure { status: ErrorStatus; statusCode: ErrorStatus }

interface SetHeader {
    (event: unknown, name: ServerHeader): void;
    <K extends string>(event: unknown, name: K, value: ResponseValues[K]): void;
}

interface GetRequestHeader {
    (event: unknown, name: RequestHeader): void;
    <K extends string>(event: unknown, name: K): WholeFetchValues[K];
}

type SetHeaders = (event: unknown, headers: ResponseHeaders) => void;

/** @incomplete */
declare module "h3" {
    function createError(details: Failure): void;
    interface H3Error { statusCode: ErrorStatus }
    interface ErrorInput extends Failure {}
    class HTTPError { status: ErrorStatus; static status(status: ErrorStatus): void }
    interface H3EventResponse { status: Status; /** @override */ headers: ResponseHeadersMethods }
    function redirect(location: string, status: Redirection): void;
    function sendRedirect(event: unknown, location: string, status: Redirection): void;
    function setResponseStatus(event: unknown, status: Status): void;
    function getResponseStatus(event: unknown): Status;
    const getHeader: GetRequestHeader;
    const getRequestHeader: GetRequestHeader;
    function getResponseHeader(event: unknown, name: ServerHeader): void;
    function removeResponseHeader(event: unknown, name: ServerHeader): void;
    const setHeader: SetHeader;
    const setResponseHeader: SetHeader;
    const appendHeader: SetHeader;
    const appendResponseHeader: SetHeader;
    const setHeaders: SetHeaders;
    const setResponseHeaders: SetHeaders;
    const appendResponseHeaders: SetHeaders;
}

/** @incomplete */
declare module "nuxt" {
    interface NuxtError extends Failure {}
    interface NavigateToOptions { redirectCode: Redirection }
    function setResponseStatus(status: Status, statusAfterEvent: Status): void;
    function useRequestHeader(name: RequestHeader): void;
    function useRequestHeaders(names: Lowercase<RequestHeader>[]): void;
    function useResponseHeader(name: ServerHeader): void;
}

/** @incomplete */
declare module "ofetch" {
    interface FetchOptions { retryStatusCodes: ErrorStatus[] }
    interface IFetchError extends Failure {}
}
