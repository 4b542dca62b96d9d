// @types: node
// @lib: esnext
import express from "express";
const app = express();
app.set("/*1*/", 1);
//? 1 starts ["trust proxy", "view engine"]
app.set("view engine", "/*2*/");
//? 2 starts ["ejs", "pug"]
app.disable("/*3*/");
//? 3 starts ["x-powered-by"]
app.get("/*4*/", (request, response) => {
    request.get("/*5*/");
    request.method === "/*6*/";
    request.is("/*7*/");
    response.status(/*8*/).set("/*9*/", "").set("content-type", "/*10*/").type("/*11*/");
    response.setHeader("Cache-Control", "/*12*/");
    request.headers["/*13*/"];
    response.sendStatus(/*14*/404);
});
//? 4 offers []
//? 5 starts ["Content-Type", "Authorization"]
//? 6 starts ["GET", "POST"]
//? 7 starts ["json"]
//? 8 includes ["200", "404"]
//? 8 details ["404", "Not Found"]
//? 9 starts ["Content-Type", "Cache-Control"]
//? 10 starts ["application/json"]
//? 11 includes ["json", "text/csv"]
//? 12 starts ["no-store"]
//? 13 includes ["x-request-id", "authorization"]
//? 14 hover ["Not Found"]
