// A lookup of one property offers what the closed union does, whether the property's annotation settles it or not.
type Tone = "warm" | "cold" | string;
interface Base<T> { given: T; fixed: "up" | "down" | string }
interface Props extends Base<Tone> {
    tone?: Tone;
    again: Props["tone"];
    list: Tone[];
    plain: string;
    filtered: Extract<Tone, `w${string}`> | string;
    /** @suggest {"tagged"} */
    marked: string;
}
interface Warm { side: "sun" | string }
interface Wide { side: "any" | string }
type Chosen = Tone extends "warm" | "cold" ? Warm : Wide;
interface Heir extends Chosen {}
declare class Widget { size: "small" | "large" | string }
type Fixed = Props["fixed"];
declare function draw(tone: Props["tone"]): void;

draw("/*1*/");
const again: Props["again"] = "/*2*/";
const list: Props["list"] = ["/*3*/"];
const plain: Props["plain"] = "/*4*/";
const filtered: Props["filtered"] = "/*5*/";
const marked: Props["marked"] = "/*6*/";
const given: Props["given"] = "/*7*/";
const fixed: Fixed = "/*8*/";
const size: Widget["size"] = "/*9*/";
const joined: Props["plain"] | "more" = "/*10*/";
const chosen: Chosen["side"] = "/*11*/";
const heir: Heir["side"] = "/*12*/";
//? 1 offers-in-order ["warm", "cold"]
//? 1 parameter-help ["warm", "cold"]
//? 2 offers-in-order ["warm", "cold"]
//? 3 offers-in-order ["warm", "cold"]
//? 4 offers []
//? 5 offers ["warm"]
//? 6 offers ["tagged"]
//? 7 offers-in-order ["warm", "cold"]
//? 8 offers-in-order ["up", "down"]
//? 9 offers-in-order ["small", "large"]
//? 10 offers ["more"]
//? 11 offers ["sun"]
//? 12 offers ["sun"]
