// `@override` drops the values of a base and the built-in ones, but not those of a subtype or of the user.
// @lib: es2020, dom
// @filename: /.open-unions.d.ts
declare module "./lib" {
    class Base { on(event: "base" | string): void }
    class Middle { on(event: "middle" | string): void }
    class Queue {
        /** @override */
        on(event: "drain" | string): void;
    }
    class Jobs { on(event: "job" | string): void }
}
interface Element {
    setAttribute(name: "type", value: "mine" | string): void;
}
// @filename: /lib.d.ts
export class Base { on(event: string): void }
export class Middle extends Base {}
export class Queue extends Middle {}
export class Jobs extends Queue {}
// @filename: /main.ts
import { Jobs, Middle, Queue } from "./lib";
new Middle().on("/*1*/");
//? 1 offers ["base", "middle"]
new Queue().on("/*2*/");
//? 2 offers ["drain"]
new Jobs().on("/*3*/");
//? 3 offers ["drain", "job"]
document.createElement("ol").setAttribute("type", "/*4*/");
//? 4 includes ["mine", "i"]
