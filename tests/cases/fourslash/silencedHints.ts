// A comment silences the hints on the line below it, and on no other.
type Variant =
    | "outline"
    /** @deprecated */
    | "bordered"
    | string;
declare function show(variant: Variant): void;
// open-unions-ignore: the server has this name.
show("/*1*/outlien");
show("/*2*/outlien");
/* open-unions-ignore */
show("/*3*/bordered");
show("// open-unions-ignore");
show("/*4*/outlien");
// open-unions-ignored
show("/*5*/outlien");
//? 1 hint-lacks ["outline"]
//? 2 hint ["outline"]
//? 3 hint-lacks ["deprecated"]
//? 4 hint ["outline"]
//? 5 hint ["outline"]
