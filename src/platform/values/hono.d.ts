// Hono's own typings list the status codes, as a closed union.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "hono" {
    interface SetHeaders extends SetResponseHeader {}
    type HeaderRecord = ResponseHeaders;
    class HonoRequest {
        method: Method;
        header(name: RequestHeader): void;
    }
}
