// Words beside open numbers are suggestions too, in their written order. A wrong word is an error, so it gets no hint.
type Pause = "brief" | "lengthy" | "instant" | 100 | 250 | number;
declare const pause: Pause;
pau/*1*/se === "/*2*/";
const other: Pause = /*3*/;
const wrong: Pause = "/*4*/lenghty";
//? 1 hover ["`\"brief\"`, `\"lengthy\"`, `\"instant\"`, `100`, `250`", "Also allowed: any number."]
//? 2 offers-in-order ["brief", "lengthy", "instant"]
//? 3 offers-in-order ["brief", "lengthy", "instant", 100, 250]
//? 4 hint-lacks ["Did you mean"]
