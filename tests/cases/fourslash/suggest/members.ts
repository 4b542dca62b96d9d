// Accessors, parameter properties, rest parameters, initializers, signatures and index keys.
class Door {
    /** @suggest {"open"} */
    get state(): string { return "/*1*/"; }
    /** @suggest {"shut"} next */
    set state(next: string) { next === "/*2*/"; }
    /** @suggest {"oak"} wood */
    constructor(public wood?: string, /** @suggest {"brass"} */ knob = "/*3*/") {}
    /** @suggest {"red" | "tan"} coats */
    paint(...coats: string[]) {}
    /** @suggest {"A"} */
    label = "";
}
const door = new Door("/*4*/", "/*5*/");
door.state = "/*6*/";
door.wood = "/*7*/";
door.paint("red", "/*8*/");
door.label = "/*9*/";
interface Bell { /** @suggest {"ding"} */ tone: string; plain: string;
    /** @suggest {"loud"} how */
    (how: string): void;
    /** @suggest {"twice"} how */
    ring: (how: string) => void;
    /** @suggest {"volume"} key */
    [key: string]: unknown;
}
declare const bell: Bell;
bell.tone = "/*10*/";
bell.plain = "/*11*/";
bell("/*12*/");
bell.ring("/*13*/");
bell./*14*/;
//? 1 offers ["open", "shut"]
//? 2 offers ["shut"]
//? 3 offers ["brass"]
//? 4 offers ["oak"]
//? 5 offers ["brass"]
//? 6 offers ["open", "shut"]
//? 7 offers ["oak"]
//? 8 offers ["red", "tan"]
//? 9 offers ["A"]
//? 10 offers ["ding"]
//? 11 offers []
//? 12 offers ["loud"]
//? 13 offers ["twice"]
//? 14 includes ["volume"]
