/// <reference path="shared/http.d.ts" />

/** Koa looks a short name up as a file's extension. */
type Type = "json" | "html" | "text" | ResponseType;

/** @incomplete */
declare module "koa" {
    interface ContextDelegatedRequest {
        method: Method;
        /** @override */
        headers: ReceivedHeaders;
        get(name: RequestHeader): void;
        is(...types: BodyType[]): void;
        accepts(...types: AcceptedType[]): void;
    }
    interface ContextDelegatedResponse {
        status: Status;
        type: Type;
        set: SetResponseHeader;
        set(headers: ResponseHeaders): void;
        append: SetResponseHeader;
        remove(name: ServerHeader): void;
        vary(field: "Origin" | "Accept-Encoding" | "Accept" | "Authorization" | "Cookie" | string): void;
    }
    interface BaseContext { throw(status: ErrorStatus): void }
}
