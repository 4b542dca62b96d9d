import { error, fail, json, redirect, type RequestEvent } from "@sveltejs/kit";
declare const event: RequestEvent;
() => error(/*1*/), fail(/*2*/), () => redirect(/*3*/, "/"), json({}, { status: /*4*/ });
//? 1 includes ["404", "500"]
//? 1 excludes ["200", "302"]
//? 2 includes ["422"]
//? 3 includes ["303"]
//? 4 includes ["201"]
event.setHeaders({ "/*5*/": "", "cache-control": "/*6*/" });
//? 5 includes ["Content-Type"]
//? 5 excludes ["Set-Cookie", "Authorization"]
//? 6 includes ["no-store"]
