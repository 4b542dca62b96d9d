// Literals that are written beside `any` or `unknown` are suggested, but not for its parts, nor beside another `any`.
declare function sort(order: "rising" | "falling" | any, limit?: 10 | "all" | unknown): void;
sort("/*1*/", "/*2*/");
sort("/*3*/risign");
declare const /*4*/order: "rising" | any;
order.key === "/*5*/";
order[0] === "/*6*/";
const { part } = order;
part === "/*7*/";
for (const each of order) each === "/*8*/";
type Or<T> = "auto" | T;
const given: Or<any> = "/*9*/";
const broken: "auto" | Missing = "/*10*/";
type Loose<T> = T | unknown;
const loose: Loose<"s" | "m"> = "/*11*/";
//? 1 offers-in-order ["rising", "falling"]
//? 2 offers ["all"]
//? 3 hint ["rising"]
//? 4 hover ["const order: any", "Also allowed: any value."]
//? 5 offers []
//? 6 offers []
//? 7 offers []
//? 8 offers []
//? 9 offers []
//? 10 offers []
//? 11 offers ["s", "m"]
