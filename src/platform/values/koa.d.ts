/// <reference path="shared/http.d.ts" />

/** Koa looks a short name up as a file's extension. */
type Type = "json" | "html" | "text" | MediaType;

/** @incomplete */
declare module "koa" {
    interface ContextDelegatedRequest {
        method: Method;
        get(name: RequestHeader): void;
        is(...types: Type[]): void;
        accepts(...types: Type[]): void;
    }
    interface ContextDelegatedResponse {
        status: Status;
        type: Type;
        set: SetResponseHeader;
        set(headers: ResponseHeaders): void;
        append: SetResponseHeader;
        remove(name: ServerHeader): void;
        vary(field: ResponseValues["Vary"]): void;
    }
    interface BaseContext { throw(status: Status): void }
}
