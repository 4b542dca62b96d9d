// Truthiness, loops, guards and default clauses.
type Step = "" | "plan" | "ship" | string;
declare function isPlan(step: string): step is "plan";
declare function next(): Step;
function a(step: Step | undefined) {
    if (step) step === "/*1*/";
}
function b(step: Step) {
    while (step !== "ship") {
        step === "/*2*/";
        step = next();
    }
}
function c(step: Step) {
    for (;;) {
        if (step === "plan") continue;
        step === "/*3*/";
    }
}
function d(step: Step) {
    if (!isPlan(step)) step === "/*4*/";
}
function e(step: Step) {
    switch (step) {
        case "": return;
        case "plan": break;
        default: step === "/*5*/";
    }
    step === "/*6*/";
    switch (step) { case "ship": case /*7*/ }
}
//? 1 offers ["plan", "ship"]
//? 2 offers ["", "plan"]
//? 3 offers ["", "ship"]
//? 4 offers ["", "ship"]
//? 5 offers ["ship"]
//? 6 offers ["plan", "ship"]
//? 7 offers ["plan"]
