// A member that is made of `string` and accepts every string opens a union. Other objects do not.
type Earlier = "gram" | "litre";
type Own<T extends string> = T | Omit<T, T>;
type Rest<T extends string> = T | Omit<string, T>;
type Picked<T> = T | (Pick<string, never> & { _?: never });
declare function own(/*1*/unit: Own<"metre" | "litre" | "gram">): void;
declare function rest(unit?: Rest<"metre" | "litre" | "gram">): void;
declare function picked(unit: Picked<"metre" | "litre" | "gram">): void;
declare function boxed(unit: /** A length. */ "metre" | "litre" | "gram" | String): void;
own("/*2*/");
rest("/*3*/");
picked("/*4*/");
boxed("/*5*/");
rest("/*6*/metrre");
declare const /*7*/port: 443 | 80 | Number;
declare const /*8*/a: "auto" | object, /*9*/b: "auto" | {}, /*10*/c: "auto" | Iterable<string>, /*11*/d: "auto" | Partial<Date>;
//? 1 hover ["`\"metre\"`, `\"litre\"`, `\"gram\"`. Also allowed: any string."]
//? 2 offers-in-order ["metre", "litre", "gram"]
//? 3 offers-in-order ["metre", "litre", "gram"]
//? 4 offers-in-order ["metre", "litre", "gram"]
//? 5 offers-in-order ["metre", "litre", "gram"]
//? 5 details ["metre", "A length."]
//? 6 hint ["metre"]
//? 7 hover ["`443`, `80`. Also allowed: any number."]
//? 8 hover-lacks ["Suggestions"]
//? 9 hover-lacks ["Suggestions"]
//? 10 hover-lacks ["Suggestions"]
//? 11 hover-lacks ["Suggestions"]
