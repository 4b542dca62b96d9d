// @types: node
import { createError, getHeader, type H3Event, sendRedirect, setHeader, setResponseHeaders, setResponseStatus } from "h3";
import { createError as createPageError, navigateTo, useRequestHeaders } from "nuxt/app";
import { ofetch } from "ofetch";
declare const event: H3Event;
createError({ statusCode: /*1*/ }), createError({ status: /*2*/ }), createPageError({ statusCode: /*3*/ });
//? 1 includes ["404"]
//? 1 excludes ["200"]
//? 2 includes ["404"]
//? 3 includes ["404"]
//? 3 excludes ["200"]
setResponseStatus(event, /*4*/), sendRedirect(event, "/", /*5*/), navigateTo("/", { redirectCode: /*6*/ });
//? 4 includes ["201"]
//? 5 includes ["302"]
//? 6 includes ["301"]
setHeader(event, "/*7*/", ""), setHeader(event, "Cache-Control", "/*8*/"), setResponseHeaders(event, { Vary: "/*9*/" });
//? 7 includes ["Cache-Control"]
//? 8 includes ["no-store"]
//? 9 includes ["Origin"]
getHeader(event, "content-type") === "/*10*/", useRequestHeaders(["/*11*/"]);
//? 10 includes ["application/json"]
//? 11 includes ["cookie"]
ofetch("/", { retryStatusCodes: [/*12*/], headers: { Accept: "/*13*/" } });
//? 12 includes ["503"]
//? 13 includes ["application/json"]
