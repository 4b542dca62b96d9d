// Each spelling of the workaround has the written order, wherever it is written. A brand that rejects strings is closed.
type Loose<T, Wide = string> = T | (Wide & Record<never, never>);
type Unit<E> = "px" | "em" | E;
declare const early: "a" | "em" | 1;
declare function set(inline: "z" | "a" | (string & {}), loose: Loose<"y" | "a">, branded: "x" | "a" | (string & { brand?: never })): void;
set("/*1*/", "/*2*/", "/*3*/");
const size: 9 | 1 | (number & {}) = /*4*/;
const unit: Unit<string & {}> = "/*5*/", plain: Unit<string> = "/*6*/";
const both: Loose<"z" | "y"> | ("b" | "a" | (string & {})) = "/*7*/";
const fewer: Exclude<"z" | "y" | "a" | (string & {}), "y"> = "/*8*/";
declare const /*9*/id: "z" | "a" | (string & { brand: 1 });
//? 1 offers-in-order ["z", "a"]
//? 2 offers-in-order ["y", "a"]
//? 3 offers-in-order ["x", "a"]
//? 4 offers-in-order [9, 1]
//? 5 offers-in-order ["px", "em"]
//? 6 offers-in-order ["px", "em"]
//? 7 offers-in-order ["z", "y", "b", "a"]
//? 8 offers-in-order ["z", "a"]
//? 9 hover-lacks ["Suggestions"]
