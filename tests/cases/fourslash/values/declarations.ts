// A values file gives literals to each kind of declaration, in a module that re-exports it or among the globals.
// @filename: /.open-unions.d.ts
type Queue = /** Slow. */ "mail" | /** @deprecated */ "fax" | "print" | string;
declare module "./jobs" {
    function enqueue(queue: Queue): void;
    function set(name: "speed", value: "fast" | "slow" | string): void;
    interface Options { zone: import("./zones").Zone | string; retry: { unit: "s" | "ms" | string } }
    interface Counts { [queue: Queue]: number }
    type Port = 80 | 443 | number;
    class Worker {
        constructor(mode: "fork" | string);
        get state(): "idle" | string;
        static find(by: "id" | string): void;
    }
}
declare function track(name: "click" | string): void;
// @filename: /inner.ts
export declare function enqueue(name: string): void;
export declare function set(name: string, value: string): void;
export interface Options { zone: string; retry: { unit: string }; note: string }
export interface Counts { [queue: string]: number }
export type Port = number;
export declare class Worker {
    constructor(mode: string);
    get state(): string;
    static find(by: string): void;
}
// @filename: /jobs.ts
export * from "./inner";
// @filename: /zones.ts
export type Zone = "eu" | "us";
// @filename: /global.ts
declare function track(name: string): void;
// @filename: /main.ts
import { type Counts, enqueue, type Options, type Port, set, Worker } from "./jobs";
enqueue("/*1*/");
//? 1 offers ["mail", "fax", "print"]
//? 1 details ["mail", "Slow."]
//? 1 parameter-help ["mail"]
enqueue("/*2*/pritn");
//? 2 hint ["print"]
set("speed", "/*3*/");
//? 3 offers ["fast", "slow"]
set("size", "/*4*/");
//? 4 offers []
const options: Options = { zone: "/*5*/", retry: { unit: "/*6*/" }, note: "/*7*/" };
//? 5 offers ["eu", "us"]
//? 6 offers ["s", "ms"]
//? 7 offers []
const counts: Counts = { /*8*/ };
//? 8 includes ["mail", "print"]
const port: Port = /*9*/0;
//? 9 includes ["80", "443"]
const /*10*/state = new Worker("/*11*/").state;
//? 10 hover ["idle"]
//? 11 offers ["fork"]
Worker.find("/*12*/");
//? 12 offers ["id"]
track("/*13*/");
//? 13 offers ["click"]
