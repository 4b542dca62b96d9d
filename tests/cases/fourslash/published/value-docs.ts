// A written value shows its docs, a deprecated one is struck through, and a function lists its parameters' suggestions.
type Voice =
    /** Deep and slow. */
    | "tuba"
    /** @deprecated Too shrill. */
    | "piccolo"
    | "cello"
    | string;
type Rate = /** As on a disc. */ 44100 | /** @deprecated */ 8000 | (number & {});
declare function /*1*/speak(voice: Voice, text: string, rate?: Rate): void;
/*2*/speak("tu/*3*/ba", "pic/*4*/colo", 44/*5*/100);
speak("pic/*6*/colo", "", 80/*7*/00);
declare function /*8*/say(text: string): void;
const /*9*/alias = speak;
//? 1 hover ["`voice`: Suggestions: `\"tuba\"`, `\"cello\"`, `\"piccolo\"` (deprecated).", "`rate`: Suggestions: `44100`"]
//? 2 hover ["`voice`: Suggestions"]
//? 2 hover-lacks ["`text`"]
//? 3 hover ["Deep and slow."]
//? 4 hint-lacks ["deprecated"]
//? 4 hover-lacks ["shrill"]
//? 5 hover ["As on a disc."]
//? 6 hint ["\"piccolo\" is deprecated."]
//? 6 hover ["@deprecated Too shrill."]
//? 7 hint ["8000 is deprecated."]
//? 8 hover-lacks ["Suggestions"]
//? 9 hover ["`voice`: Suggestions"]
