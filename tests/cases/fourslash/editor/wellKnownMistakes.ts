// A well-known mistake for a key's name gets a hint. Valid CSS gets none, in any letter case and in several words.
// @lib: es2022, dom
declare const event: KeyboardEvent, element: HTMLElement;
export const keys = [event.key === "/*1*/Space", event.key === "/*2*/Return", event.key === "/*3*/Ctrl", event.key === "/*4*/Cmd"];
//? 1 hint ["Did you mean \" \"?"]
//? 2 hint ["Enter"]
//? 3 hint ["Control"]
//? 4 hint ["Meta"]
event.code === "/*5*/Space";
//? 5 hint-lacks ["Did you mean"]
element.style.display = "/*6*/inline grid";
//? 6 hint-lacks ["Did you mean"]
element.style.justifyContent = "/*7*/space between";
//? 7 hint ["space-between"]
type Stroke = "inherit" | "initial" | "unset" | "currentcolor" | (string & {});
const stroke: Stroke = "/*8*/currentColor", slip: Stroke = "/*9*/currentcolr";
//? 8 hint-lacks ["Did you mean"]
//? 9 hint ["currentcolor"]
