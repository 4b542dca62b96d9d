// SvelteKit's helpers. `error` throws on a status below 400, and `setHeaders` on `Set-Cookie`.
/// <reference path="shared/http.d.ts" />

interface WithHeaders { setHeaders(headers: Record<ResponseHeader, string> & ResponseValues): void }

/** @incomplete */
declare module "@sveltejs/kit" {
    function error(status: ErrorStatus | { status: ErrorStatus }): void;
    function fail(status: ErrorStatus): void;
    function redirect(status: Redirection): void;
    function isHttpError(error: unknown, status: ErrorStatus): void;
    interface HttpError { status: ErrorStatus }
    interface Page { status: Status }
    interface RequestEvent extends WithHeaders {}
    interface LoadEvent extends WithHeaders {}
}
