// The references of a value are the places whose suggestion is that same literal. Other unions and plain strings have none.
// @filename: /tone.ts
export type Tone = "/*1*/warm" | "cold" | string;
export type Mood = "/*20*/warm" | "sour" | string;
export function mix(tone?: Tone | null) {
    switch (tone) {
        case "/*2*/warm":
    }
    return tone === '/*3*/warm';
}
// @filename: /main.tsx
import { mix, type Mood, type Tone } from "./tone";
declare global { namespace JSX { interface Element {} } }
declare function Lamp(props: { tone: Tone }): JSX.Element;
declare function pick<T extends Tone>(tone: T): T;
declare function feel(mood?: Mood | null): void;
mix(`/*4*/warm`);
mix("/*5*/w\u0061rm");
pick("/*6*/warm");
const usual = (): Tone => "/*7*/warm";
<Lamp tone="/*8*/warm" />;
const lamps: Partial<Record<Tone, number>> = { /*9*/warm: 1 };
lamps./*10*/warm, lamps["/*11*/warm"], "/*12*/warm" in lamps;
const { /*13*/warm: count } = lamps;
type Others = Exclude<Tone, "/*14*/warm">;
const both: Tone | Mood = "/*15*/warm";
feel("/*21*/warm");
const word: string = "/*30*/warm";
const thing = { /*31*/warm: true };
//? 1 references [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
//? 4 references [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
//? 9 references [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
//? 10 highlights [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
//? 21 references [15, 20, 21]
//? 30 references []
//? 31 references [31]
