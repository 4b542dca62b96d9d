// An entry holds for the type that it names and for its subtypes. `@override` drops the inherited and built-in values.
// @lib: es5, dom
// @filename: /.open-unions.d.ts
declare module "./signals" {
    class Signal { on(event: "any" | string): void }
    class Door { on(event: "opened" | string): void }
    class Bell { /** @override */ on(event: "rang" | string): void }
    class Chime { on(event: "faded" | string): void }
}
interface HTMLCanvasElement {
    /** @override */
    getAttribute(name: "data-scale" | string): void;
    /** @override */
    setAttribute(name: string, value: "2x" | string): void;
}
// @filename: /signals.ts
export declare class Signal { on(event: "error" | string): this }
export declare class Door extends Signal {}
export declare class Gate extends Door {}
export declare class Bell extends Signal {}
export declare class Chime extends Bell {}
// @filename: /main.ts
import { Bell, Chime, Door, Gate, Signal } from "./signals";
new Signal().on("/*1*/");
new Door().on("/*2*/");
new Gate().on("any").on("/*3*/");
new Bell().on("/*4*/");
new Chime().on("/*5*/");
new Signal().on("/*6*/Opened");
declare const canvas: HTMLCanvasElement;
canvas.getAttribute("/*7*/");
canvas.setAttribute("role", "/*8*/");
document.body.getAttribute("/*9*/");
//? 1 offers ["error", "any"]
//? 2 offers ["error", "any", "opened"]
//? 3 offers ["error", "any", "opened"]
//? 4 offers ["rang"]
//? 5 offers ["rang", "faded"]
//? 6 hint-lacks ["opened"]
//? 7 offers ["data-scale"]
//? 8 offers ["2x"]
//? 9 excludes ["data-scale"]
