// A type argument that is inferred from the text neither hides a typo nor offers the text back.
type Align = "center" | "justify" | string;
declare function optional<A extends Align>(align?: A): A;
declare function several<A extends Align>(align: A | A[]): A;
optional("/*1*/centre");
several("/*2*/justfiy");
declare function wrap<T>(value: T): { value: T };
const wrapped: Align | { value: Align } = wrap("/*3*/ju");
//? 1 hint ["center"]
//? 2 hint ["justify"]
//? 3 includes ["center", "justify"]
//? 3 excludes ["ju"]
