// @types: bun-types
// @lib: esnext
fetch("", { method: "/*1*/", headers: { "/*2*/": "" } });
//? 1 starts ["GET"]
//? 2 includes ["Content-Type"]
new Response("", { status: /*3*/ }).headers.set("Cache-Control", "/*4*/");
//? 3 includes ["404"]
//? 4 starts ["no-store"]
Bun.env.NODE_ENV === "/*5*/";
//? 5 starts ["production"]
