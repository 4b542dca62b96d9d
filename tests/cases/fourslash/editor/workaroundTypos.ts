// The workaround lets a typo through as an open union does, so it gets the same hint. A closed union has stock's error instead.
type Align = "center" | "justify" | (string & {});
type Loose<T extends string> = T | (string & Record<never, never>);
declare function align(how: Align): void;
declare function tint<T extends Loose<"orange">>(tone: T): T;
declare function closed(how: "center" | (string & { brand: 1 })): void;
align("cen/*1*/tre");
const style: { how?: Align } = { how: "just/*2*/efy" };
tint("ora/*3*/gne");
align("cen/*4*/ter");
closed("cen/*5*/tre");
//? 1 hint ["Did you mean \"center\"?"]
//? 2 hint ["Did you mean \"justify\"?"]
//? 3 hint ["Did you mean \"orange\"?"]
//? 4 hint-lacks ["Did you mean"]
//? 5 hint-lacks ["Did you mean"]
//? 5 error ["not assignable"]
