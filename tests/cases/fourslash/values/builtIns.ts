// The built-in values reach the DOM's plain strings, and make no noise.
// @lib: es2022, dom
declare const event: KeyboardEvent, element: HTMLElement, input: HTMLInputElement, request: XMLHttpRequest;
export {};
event.key === "/*1*/";
//? 1 includes ["Enter", "Escape", " ", "Esc"]
//? 1 details ["Esc", "@deprecated"]
switch (event.code) {
    case "KeyA":
    case "/*2*/":
}
//? 2 includes ["KeyB", "Space"]
//? 2 excludes ["KeyA"]
element.style.position = "/*3*/";
//? 3 includes ["absolute", "sticky", "inherit"]
element.style.setProperty("/*4*/", "");
//? 4 includes ["flex-direction"]
element.style.setProperty("flex-direction", "/*5*/");
//? 5 includes ["column"]
//? 5 excludes ["absolute"]
element.setAttribute("/*6*/", "");
//? 6 includes ["class", "aria-label"]
element.setAttribute("aria-checked", "/*7*/");
//? 7 offers-in-order ["true", "false", "mixed"]
element.setAttribute("title", "/*8*/");
//? 8 offers []
fetch("", { method: "/*9*/", headers: { "/*10*/": "" } });
//? 9 includes ["GET", "POST"]
//? 10 includes ["Content-Type"]
request.open("/*11*/", "/*12*/");
//? 11 includes ["GET"]
//? 12 offers []
input.type = "/*13*/";
//? 13 includes ["checkbox"]

const { key } = event;
const /*14*/held = key;
held === "/*15*/";
//? 14 hover-lacks ["Enter"]
//? 15 includes ["Enter"]

event.key === "/*16*/Escpae";
//? 16 hint ["Escape"]
event.key === "/*17*/e";
//? 17 hint-lacks ["Did you mean"]
request.setRequestHeader("/*18*/content-type", "");
//? 18 hint-lacks ["Did you mean"]
element.getAttribute("/*19*/rows");
//? 19 hint-lacks ["Did you mean"]
