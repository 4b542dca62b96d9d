// A value that is a key, a constant or an element of a list has that declaration's doc comment and its `@deprecated`.
const tokens = {
    /** The colour of text. */
    ink: "#111",
    /** @deprecated Use "ink". */
    soot: "#222",
} as const;
declare function tint(token: keyof typeof tokens | string): void;
tint("/*1*/");
tint("/*2*/soot");

interface Routes {
    /** Where people start. */
    home: 1;
    about: 1;
    [other: string]: 1;
}
const route: keyof Routes = "/*3*/home";

/** Side by side. */
const ROW = "row";
/** @deprecated Use a row. */
const PILE = "pile" as const;
const layout: typeof ROW | typeof PILE | string = "/*4*/pile";

const sizes = [
    /** Fits a phone. */
    "narrow",
    /** @deprecated Nobody has such a screen. */
    "vast",
    ROW,
] as const;
const size: (typeof sizes)[number] | string = "/*5*/vast";

type Loose<T> = T | string;
const loose: Loose<keyof typeof tokens> = "/*6*/ink";

interface Pen {
    /** @deprecated Give a width. */
    draw(): void;
    draw(width: number): void;
}
const action: keyof Pen | string = "/*7*/draw";
//? 1 details ["ink", "The colour of text."]
//? 2 hint ["deprecated"]
//? 3 offers-in-order ["home", "about"]
//? 3 hover ["Where people start."]
//? 4 details ["row", "Side by side."]
//? 4 hint ["deprecated"]
//? 5 details ["narrow", "Fits a phone."]
//? 5 details ["row", "Side by side."]
//? 5 hint ["deprecated"]
//? 6 hover ["The colour of text."]
//? 7 hint-lacks ["deprecated"]
