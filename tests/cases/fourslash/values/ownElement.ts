// Each element is offered what it takes, and the commonest first.
// @lib: es2022, dom
declare const link: HTMLLinkElement, anchor: HTMLAnchorElement, form: HTMLFormElement, button: HTMLButtonElement;
declare const element: HTMLElement, request: XMLHttpRequest;
link.rel = "/*1*/";
//? 1 starts ["stylesheet"]
//? 1 excludes ["noopener"]
form.rel = "/*2*/";
//? 2 excludes ["stylesheet"]
anchor.setAttribute("rel", "/*3*/");
//? 3 includes ["nofollow"]
//? 3 excludes ["stylesheet"]
button.setAttribute("type", "/*4*/");
//? 4 offers ["button", "submit", "reset"]
element.setAttribute("rel", "/*5*/");
//? 5 includes ["nofollow", "stylesheet"]
request.setRequestHeader("/*6*/", "");
//? 6 excludes ["Cookie", "Host", "User-Agent", "Connection"]
fetch("", { headers: { "/*7*/": "", "content-type": "/*8*/" } });
//? 7 includes ["Cookie", "User-Agent"]
//? 8 starts ["application/json"]
element.style.display = "/*9*/";
//? 9 starts ["flex", "none", "block"]
//? 9 excludes ["inline-list-item", "run-in"]
element.style.width = "/*10*/";
//? 10 starts ["100%", "auto"]
element.style.color = "/*11*/";
//? 11 starts ["transparent", "currentColor"]
element.role = "/*12*/directory";
//? 12 hint ["deprecated"]
element.setAttribute("/*13*/", "");
//? 13 includes ["cx", "stroke-dasharray"]
//? 13 details ["aria-grabbed", "@deprecated"]
new Response("", { status: /*14*/404 });
//? 14 hover ["Not Found"]
