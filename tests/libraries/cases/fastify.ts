// @types: node
// @lib: esnext
import Fastify from "fastify";
Fastify().get("/", (request, reply) => {
    request.method === "/*1*/";
    reply.code(/*2*/);
    reply.type("/*3*/");
    reply.header("/*4*/", "");
    reply.header("cache-control", "/*5*/");
    reply.headers({ "content-type": "/*6*/" });
});
//? 1 starts ["GET"]
//? 2 includes ["201", "404"]
//? 3 starts ["application/json"]
//? 4 includes ["Retry-After"]
//? 5 starts ["no-store"]
//? 6 starts ["application/json"]
