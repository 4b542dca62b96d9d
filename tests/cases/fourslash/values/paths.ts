// An entry gives its values where its own path leads, and to no other use of the types on the way.
// @filename: /.open-unions.d.ts
declare module "./kit" {
    interface Editor { setFont(font: "serif" | "mono" | string): void; labels: Map<"title" | string, number> }
    function translate(key: "hello" | string, count: 1 | 2 | number): void;
    function plot(series: { shape: "line" | "bar" | string }[]): void;
    function watch(listener: (change: "added" | string) => void): void;
    function useRouter(): { push(to: "/start" | string): void };
    function detect(): Promise<"linux" | string>;
    function guess(): "utf8" | string;
    function fit(mode: Fit | string): void;
    type Tags = ("new" | string)[];
}
// @filename: /kit.d.ts
export type Setter<T> = (next: T) => void;
export type Fit = "cover" | "contain";
export type Tags = string[];
export interface Editor { setFont: Setter<string>; setTitle: Setter<string>; labels: Map<string, number> }
export function translate(...all: [key: string, count?: number]): string;
export function plot(series: { shape: string; name: string }[]): void;
export function watch(listener: Setter<string>): void;
export function useRouter(): { push: Setter<string> };
export function detect(): Promise<string>;
export function guess(): Promise<string>;
export function fit(mode: string): void;
// @filename: /main.ts
import * as kit from "./kit";
declare const editor: kit.Editor;
editor.setFont("/*1*/");
//? 1 offers-in-order ["serif", "mono"]
editor.setTitle("/*2*/seirf");
//? 2 offers []
//? 2 hint-lacks ["Did you mean"]
editor.labels.get("/*3*/");
//? 3 offers ["title"]
new Map<string, number>().get("/*4*/");
//? 4 offers []
kit.translate("/*5*/", /*6*/0);
//? 5 offers ["hello"]
//? 6 offers [1, 2]
kit.plot([{ shape: "/*7*/", name: "/*8*/" }]);
//? 7 offers ["line", "bar"]
//? 8 offers []
kit.watch(change => change === "/*9*/");
//? 9 offers ["added"]
kit.useRouter().push("/*10*/");
//? 10 offers ["/start"]
(await kit.detect()) === "/*11*/";
//? 11 offers ["linux"]
kit.guess().then(encoding => encoding === "/*12*/");
//? 12 offers ["utf8"]
kit.fit("/*13*/");
//? 13 offers-in-order ["cover", "contain"]
const tags: kit.Tags = ["/*14*/"], others: string[] = ["/*15*/"];
//? 14 offers ["new"]
//? 15 offers []
