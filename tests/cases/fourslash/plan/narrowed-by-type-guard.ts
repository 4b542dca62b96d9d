// A type guard gives suggestions to what is declared as plain `string`, and only in its own branch.
type Unit = "px" | "em" | string;
declare function isUnit(text: unknown): text is Unit;
function read(text: unknown, other: string) {
    if (isUnit(text)) text === "/*1*/";
    else other === "/*2*/";
}
//? 1 offers-in-order ["px", "em"]
//? 2 offers []
