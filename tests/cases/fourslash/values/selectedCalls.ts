// A literal selects the calls that an entry is for, whatever lies beyond the parameter or the result.
// @filename: /.open-unions.d.ts
interface Units { length: "cm" | "in" | string; weight: "kg" | string }
declare module "./kit" {
    function report(event: "sale", details: { paidBy: "card" | string }): void;
    function read(name: "theme"): "dark" | string;
    function convert<K extends keyof Units>(quantity: K, unit: Units[K]): void;
    /** @ignoreCase */
    function header(name: "Accept", value: "text/csv" | string): void;
    interface Link {
        /** @override */
        set(name: "rel", value: "next" | string): void;
    }
}
// @filename: /kit.d.ts
export function report(event: string, details: { paidBy?: string }): void;
export function read(name: string): string;
export function convert(quantity: string, unit: string): void;
export function header(name: string, value: string): void;
export interface Item { set(name: string, value: string): void }
export interface Link extends Item {}
export const item: Item, link: Link;
// @filename: /main.ts
import * as kit from "./kit";
kit.report("sale", { paidBy: "/*1*/" });
//? 1 offers ["card"]
kit.report("view", { paidBy: "/*2*/" });
//? 2 offers []
kit.read("theme") === "/*3*/";
//? 3 offers ["dark"]
kit.read("user") === "/*4*/";
//? 4 offers []
kit.convert("/*5*/", "");
//? 5 offers-in-order ["length", "weight"]
kit.convert("weight", "/*6*/");
//? 6 offers ["kg"]
kit.header("accept", "/*7*/");
//? 7 offers ["text/csv"]
kit.link.set("rel", "/*8*/");
//? 8 offers ["next"]
kit.item.set("rel", "/*9*/");
//? 9 offers []
