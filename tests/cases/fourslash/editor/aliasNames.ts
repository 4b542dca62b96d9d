// Hover names an open union by its alias wherever the closed union has one, and otherwise says `string`.
type Tone = "warm" | "cold" | string;
type Tint = Tone;
type Wider = Tone | "pale";
type Loose<T> = T | string;
type Sized<T extends string> = `${T}-sized` | string;
type Plain = string;
declare const /*1*/tints: Tint[], /*2*/wider: Wider | undefined, /*3*/unnamed: Tone | "pale", /*4*/plain: Plain;
declare function wrap<T extends string>(value: T): [Loose<T>, Sized<T>];
const /*5*/wrapped = wrap("big");
let tone: /*6*/Tone = "warm";
if (tone !== "warm") /*7*/tone;
//? 1 hover ["const tints: Tone[]"]
//? 2 hover ["const wider: Wider | undefined"]
//? 3 hover ["const unnamed: string"]
//? 4 hover ["const plain: string"]
//? 5 hover ["const wrapped: [Loose<\"big\">, Sized<\"big\">]"]
//? 6 hover ["type Tone = string", "Also allowed: any string."]
//? 7 hover ["let tone: string"]
