// A package with typings for `import` and for `require` gets its values in both.
// @module: nodenext
// @filename: /.open-unions.d.ts
declare module "post" { function send(rate: "express" | string): void }
// @filename: /node_modules/post/package.json
{ "name": "post", "exports": { "import": "./index.mjs", "require": "./index.cjs" } }
// @filename: /node_modules/post/index.d.mts
export function send(rate: string): void;
// @filename: /node_modules/post/index.d.cts
export function send(rate: string): void;
// @filename: /a.mts
import { send } from "post";
send("/*1*/");
//? 1 offers ["express"]
// @filename: /b.cts
import { send } from "post";
send("/*2*/");
//? 2 offers ["express"]
