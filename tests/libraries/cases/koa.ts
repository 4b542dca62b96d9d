// @types: node
// @lib: esnext
import Koa from "koa";
new Koa().use(context => {
    context.status = /*1*/;
    context.type = "/*2*/";
    context.set("/*3*/", "");
    context.set("Cache-Control", "/*4*/");
    context.request.method === "/*5*/";
    context.get("/*6*/");
    context.throw(/*7*/404);
    context.throw(/*8*/4);
});
//? 1 includes ["201"]
//? 2 starts ["json"]
//? 3 starts ["Content-Type"]
//? 4 starts ["no-store"]
//? 5 starts ["GET"]
//? 6 includes ["Authorization"]
//? 7 hover ["Not Found"]
//? 8 includes ["404", "500"]
//? 8 excludes ["200", "302"]
