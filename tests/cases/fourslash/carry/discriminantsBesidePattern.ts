// An open pattern is a catch-all too: the text typed so far fits it, and that must not hide the other members.
type Color = "red" | "blue" | string;
type Paint = { kind: Uppercase<Color> } | { kind: "none" } | { kind: "mixed"; parts: 2 } | { kind: "pure"; parts: 1 };
const empty: Paint = { kind: "/*1*/" };
const begun: Paint = { kind: "RE/*2*/" };
const picked: Paint = { /*6*/parts: 2, kind: "/*3*/" };

type Boxed<T> = T extends unknown ? { item: T } : never;
const boxed: Boxed<Capitalize<Color> | "extra"> = { item: "/*4*/" };

// With no open union, the list is stock's.
type Plain = { kind: Uppercase<string> } | { kind: "none" };
const plain: Plain = { kind: "/*5*/" };
//? 1 offers ["RED", "BLUE", "none", "mixed", "pure"]
//? 2 offers ["RED", "BLUE", "none", "mixed", "pure"]
//? 3 offers ["RED", "BLUE", "none", "mixed"]
//? 4 offers ["Red", "Blue", "extra"]
//? 5 offers []
//? 6 hover-lacks ["Suggestions"]
