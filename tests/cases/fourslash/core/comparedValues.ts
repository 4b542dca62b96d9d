// Nothing that plain string is compared, guarded or combined with sticks to it.
type Tone = "warm" | "cool" | string;
declare function isSide(value: string): value is "left" | "right";
declare function ensure(condition: boolean): asserts condition;
function a(text: string, tone: Tone, count: number) {
    if (text === tone || isSide(text)) text.length;
    switch (text) { case "seen": break; case "shown": default: }
    ensure(text === "sure" || text.length > 0);
    text === "/*1*/";
    (text && text) === "/*2*/";
    (count && count) === /*3*/;
    ["one", text][0] === "/*4*/";
}
function b(text: string) {
    const pick = () => { switch (text) { case "seen": return text; default: return text; } };
    pick() === "/*5*/";
}
declare function echo<T extends string>(value: T | string): void;
echo("ty/*6*/ped");
//? 1 offers []
//? 2 offers []
//? 3 offers []
//? 4 offers []
//? 5 offers []
//? 6 excludes ["typed"]
