// Objects and signatures that differ only in their tags keep the suggestions of all.
interface Kettle {
    /** @suggest {"boil"} */
    mode: string;
}
interface Oven {
    /** @suggest {"bake"} */
    mode: string;
}
interface Dial {
    /** @suggest {"low"} level */
    set(level: string): void;
}
declare const kettle: Kettle, oven: Oven, hot: boolean, dial: { set(level: string): void } & Dial;
(hot ? kettle : oven).mode === "/*1*/";
dial.set("/*2*/");
function either() {
    if (hot) return oven;
    return kettle;
}
either()./*3*/mode === "/*4*/";
//? 1 offers ["boil", "bake"]
//? 2 offers ["low"]
//? 3 hover ["boil", "bake"]
//? 4 offers ["boil", "bake"]
