// Work that starts from a declaration around the position finds what the whole call would.
interface Day { tone: "sun" | "sky" | string }
interface Night { tone: "moon" | "star" | string }
interface Themed<T extends { tone: string }> { look: { tone: T["tone"] }; tone: T["tone"] }
declare function day(props: Themed<Day>): void;
declare function night(props: Themed<Night>): void;
declare function both(props: Themed<Day> | Themed<Night>): void;
day({ look: { tone: "/*1*/" }, tone: "/*2*/" });
night({ look: { tone: "/*3*/" }, tone: "/*4*/" });
both({ look: { tone: "/*5*/" }, tone: "" });

type Cells<Key extends string> = { [K in Key]?: number };
interface Rows { cells?: Cells<"top" | "bottom" | string> }
interface SameRows { cells?: Cells<"top" | "bottom" | string> }
interface Columns { cells?: Cells<"left" | "right" | string> }
declare function same<T>(props: Rows & SameRows & { value?: T }): void;
declare function different(props: Rows | Columns): void;
same({ cells: { "/*6*/": 1 } });
same({ cells: { /*7*/ } });
different({ cells: { "/*8*/": 1 } });
//? 1 offers ["sun", "sky"]
//? 2 offers ["sun", "sky"]
//? 3 offers ["moon", "star"]
//? 4 offers ["moon", "star"]
//? 5 offers ["sun", "sky", "moon", "star"]
//? 6 includes ["top", "bottom"]
//? 7 includes ["top", "bottom"]
//? 8 includes ["top", "bottom", "left", "right"]
