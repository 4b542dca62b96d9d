// Node's `http`, which Express, Fastify and Koa build on.
/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "node:http" {
    interface ClientRequestArgs { method: Method; headers: RequestHeaders }
    /** A server's request and a client's response both have these. */
    interface IncomingHttpHeaders {
        [name: Lowercase<Header>]: string;
        "content-type": RequestType | ResponseType;
        "accept": FetchValues["Accept"];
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

/** @incomplete @override */
declare module "node:http" {
    class ServerResponse {
        setHeader: SetResponseHeader;
        appendHeader: SetResponseHeader;
        getHeader(name: ServerHeader): void;
        hasHeader(name: ServerHeader): void;
        removeHeader(name: ServerHeader): void;
    }

    class ClientRequest {
        setHeader: SetRequestHeader;
        appendHeader: SetRequestHeader;
        getHeader(name: RequestHeader): void;
        hasHeader(name: RequestHeader): void;
        removeHeader(name: RequestHeader): void;
    }
}
