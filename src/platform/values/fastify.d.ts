/// <reference path="shared/http.d.ts" />

/** @incomplete */
declare module "fastify" {
    interface FastifyRequest { method: Method }
    interface FastifyReply {
        code(status: Status): void;
        status(status: Status): void;
        statusCode: Status;
        redirect(url: string, status: Redirection): void;
        type(type: MediaType): void;
        header: SetResponseHeader;
        headers(values: ResponseHeaders): void;
    }
}
