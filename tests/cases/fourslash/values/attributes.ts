// An element's enumerated attributes, as properties and through `setAttribute`.
// @lib: es2020, dom
declare const form: HTMLFormElement, link: HTMLLinkElement, meta: HTMLMetaElement, input: HTMLInputElement;
document.documentElement.lang = "/*1*/", document.body.dir = "/*2*/", document.body.contentEditable = "/*3*/";
//? 1 starts ["en-US"]
//? 2 offers ["ltr", "rtl", "auto"]
//? 3 offers ["true", "false", "plaintext-only"]
form.method = "/*4*/", form.enctype = "/*5*/", form["/*6*/"];
//? 4 offers-in-order ["post", "get", "dialog"]
//? 5 includes ["multipart/form-data"]
//? 6 excludes ["encType", "autoComplete"]
link.as = "/*7*/", link.hreflang = "/*8*/", meta.name = "/*9*/", meta.httpEquiv = "/*10*/", input.name = "/*11*/";
//? 7 includes ["font"]
//? 8 includes ["de"]
//? 9 starts ["description", "viewport"]
//? 10 starts ["refresh"]
//? 11 offers []
input.accept = "image/png, /*12*/", input.ariaLive = "/*13*/", input.setAttribute("name", "/*14*/");
//? 12 includes ["image/*"]
//? 12 excludes ["image/png"]
//? 13 offers ["assertive", "off", "polite"]
//? 14 offers []
document.body.setAttribute("sandbox", "allow-forms /*15*/"), form.setAttribute("autocomplete", "/*16*/");
//? 15 starts ["allow-scripts"]
//? 16 offers ["off", "on"]
document.body.setAttribute("fill-rule", "/*17*/"), document.body.setAttribute("lang", "/*18*/");
//? 17 offers ["evenodd", "nonzero"]
//? 18 includes ["de"]
