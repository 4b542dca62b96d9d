import { Hono } from "hono";
new Hono().get("/", context => {
    context.req.method === "/*1*/";
    context.header("Cache-Control", "/*2*/");
    context.req.header("/*3*/");
    return context.text("", 200, { "Cache-Control": "/*4*/" });
});
//? 1 starts ["GET"]
//? 2 starts ["no-store"]
//? 3 includes ["X-Request-Id"]
//? 4 starts ["no-store"]
