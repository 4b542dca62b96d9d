/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "fastify" {
    interface FastifyRequest { method: Method; /** @override */ headers: ReceivedHeaders }
    interface FastifyReply {
        code(status: Status): void;
        status(status: Status): void;
        statusCode: Status;
        redirect(url: string, status: Redirection): void;
        type(type: ResponseType): void;
        header: SetResponseHeader;
        headers(values: ResponseHeaders): void;
    }
}
