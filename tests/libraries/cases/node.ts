// @types: node
// @lib: esnext
import { createHash } from "node:crypto";
import http from "http";
import { request } from "undici";
createHash("/*1*/");
//? 1 starts ["sha256"]
http.request({ method: "/*2*/", headers: { "/*3*/": "", "Content-Type": "/*4*/" } });
//? 2 starts ["GET"]
//? 3 includes ["Authorization"]
//? 4 starts ["application/json"]
http.createServer((_, response) => response.writeHead(/*5*/200, { "Cache-Control": "/*6*/" }).setHeader("/*7*/", ""));
//? 5 includes ["404"]
//? 6 starts ["no-store"]
//? 7 starts ["Content-Type"]
fetch("", { method: "/*8*/", headers: { Authorization: "/*9*/" } }).then(({ status }) => status === /*10*/);
//? 8 starts ["GET"]
//? 9 starts ["Bearer "]
//? 10 includes ["404"]
new Headers().set("Accept", "/*11*/");
//? 11 starts ["application/json"]
process.env.NODE_ENV === "/*12*/";
//? 12 offers-in-order ["production", "development", "test"]
process.env./*13*/;
//? 13 includes ["NODE_ENV", "DATABASE_URL"]
process.env.DATABASE_URL === "/*14*/";
//? 14 offers []
declare const error: NodeJS.ErrnoException, exception: DOMException;
error.code === "/*15*/";
//? 15 starts ["ENOENT"]
exception.name === "/*16*/";
//? 16 includes ["AbortError", "QuotaExceededError"]
request("", { method: "GET", headers: { "content-type": "/*17*/" } });
//? 17 starts ["application/json"]
// @filename: /.env.example
DATABASE_URL=postgres://localhost
