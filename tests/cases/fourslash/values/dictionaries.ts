// An entry may give a dictionary its keys, and one of those keys its values.
// @lib: es2022, dom
// @filename: /.open-unions.d.ts
import type { Settings } from "./settings";
interface DOMStringMap { [name: "rowId" | string]: string }
interface Storage { theme: "dark" | string }
declare module "./settings" {
    interface Settings {
        /** Where it runs. */
        STAGE: "live" | "test" | string;
        TOKEN: string;
    }
    type Switches = Record<"beta" | string, boolean>;
}
// @filename: /settings.ts
interface Dictionary<T> { [name: string]: T | undefined }
export interface Settings extends Dictionary<string> {}
export type Switches = Record<string, boolean>;
export declare const settings: Settings, switches: Switches, other: Dictionary<string>;
// @filename: /main.ts
import { other, settings, switches } from "./settings";
settings.STAGE === "/*1*/";
//? 1 offers ["live", "test"]
settings.TOKEN === "/*2*/";
//? 2 offers []
other.STAGE === "/*3*/";
//? 3 offers []
settings./*4*/TOKEN;
//? 4 includes ["STAGE", "TOKEN"]
//? 4 details ["STAGE", "Where it runs."]
const { STAGE } = { ...settings };
STAGE === "/*5*/";
//? 5 offers ["live", "test"]
switches["/*6*/"];
//? 6 includes ["beta"]
document.body.dataset./*7*/rowId;
//? 7 includes ["rowId"]
localStorage.theme = "/*8*/";
//? 8 offers ["dark"]
