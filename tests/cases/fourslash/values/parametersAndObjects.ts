// An entry holds inside the function's body, does not count `this`, and adds up with an entry on its object's alias.
// @filename: /.open-unions.d.ts
declare module "./mill" {
    function grind(grain: "rye" | string): void;
    function sift(grain: string, mesh: "fine" | string): void;
    type Recipe = { flour: "white" | string };
    function bake(recipe: { oven: "stone" | string }): void;
}
// @filename: /mill.ts
export function grind(grain: string) { return grain === "/*1*/"; }
export declare function sift(this: void, grain: string, mesh: string): void;
interface Fields { flour: string; oven: string }
export type Recipe = Fields;
export declare function bake(recipe: Recipe): void;
sift("/*2*/", "/*3*/");
bake({ flour: "/*4*/", oven: "/*5*/" });
//? 1 offers ["rye"]
//? 2 offers []
//? 3 offers ["fine"]
//? 4 offers ["white"]
//? 5 offers ["stone"]
