// A doc comment before a member is that entry's documentation, and two unions that share a literal keep their own.
type Model =
    /** Fast and cheap. */
    | "mini"
    /** @deprecated Use "mini". */
    | "nano"
    | "plain" /** About plain, not about the next. */
    | "bare"
    | string;
type Skirt = /** Short. */ "mini" | /** Long. */ "maxi";
enum Region {
    /** The cold one. */
    North = "north",
    South = "south",
}
const model: Model = "/*1*/";
const skirt: Skirt | string = /*2*/;
const kept: Exclude<Model, "nano"> = "/*3*/";
const keys: Record<Model, 1> = { /*4*/ };
const region: Region | string = "/*5*/";
//? 1 details ["mini", "Fast and cheap."]
//? 1 details ["nano", "@deprecated Use \"mini\"."]
//? 1 details ["bare"]
//? 2 details ["\"mini\"", "Short."]
//? 3 details ["mini", "Fast and cheap."]
//? 4 details ["mini", "(property) mini: 1", "Fast and cheap."]
//? 5 details ["north", "The cold one."]
