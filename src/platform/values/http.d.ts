// Node's `http`, which Express, Fastify and Koa build on.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "node:http" {
    interface ClientRequestArgs { method: Method; headers: RequestHeaders }
    interface IncomingHttpHeaders {
        [name: Lowercase<RequestHeader>]: string;
        "content-type": MediaType;
        "accept": RequestValues["Accept"];
    }
    class IncomingMessage { method: Method; statusCode: Status }
    class ServerResponse {
        statusCode: Status;
        writeHead(status: Status, headers: ResponseHeaders, afterMessage: ResponseHeaders): void;
    }
    class OutgoingMessage {
        setHeader: SetAnyHeader;
        appendHeader: SetAnyHeader;
        getHeader(name: Header): void;
        hasHeader(name: Header): void;
        removeHeader(name: Header): void;
    }
}
