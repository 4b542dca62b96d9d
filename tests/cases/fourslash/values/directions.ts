// A request is offered a request's headers and values, and a response a response's. `new Headers()` may be either.
// @lib: es5, dom
// @typings: node
import { createServer, request } from "node:http";
fetch("/", { headers: { "/*1*/": "" } });
fetch("/", { headers: { "Content-Type": "/*2*/", "Cache-Control": "/*3*/" } });
new Response("", { headers: { "/*4*/": "", "Cache-Control": "/*5*/" } });
new Headers({ "/*6*/": "" });
new Request("/").headers.get("/*7*/");
new Response().headers.set("/*8*/", "");
createServer((_, response) => response.setHeader("/*9*/", ""));
request("/").setHeader("/*10*/", "");
//? 1 includes ["Authorization", "Cookie"]
//? 1 excludes ["Location", "Set-Cookie", "Vary", "Upgrade", "Connection", "Transfer-Encoding", "Host"]
//? 2 excludes ["multipart/form-data", "text/event-stream"]
//? 3 offers ["no-cache", "no-store", "max-age=0", "no-transform", "only-if-cached", "max-stale"]
//? 4 includes ["Location", "Set-Cookie"]
//? 4 excludes ["Authorization", "Accept", "X-Requested-With"]
//? 5 includes ["private"]
//? 5 excludes ["max-stale"]
//? 6 includes ["Authorization", "Location"]
//? 7 includes ["Authorization"]
//? 7 excludes ["Location"]
//? 8 includes ["Location"]
//? 8 excludes ["Authorization"]
//? 9 starts ["Content-Type", "Cache-Control", "Location"]
//? 9 excludes ["Authorization", "Host"]
//? 10 includes ["Authorization", "Upgrade"]
//? 10 excludes ["Set-Cookie"]
