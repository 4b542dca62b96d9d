// A named key keeps its built-in values in a readonly copy of its dictionary.
// @filename: /node_modules/@types/node/index.d.ts
declare namespace NodeJS { interface ProcessEnv { [name: string]: string | undefined } }
declare const process: { env: NodeJS.ProcessEnv };
// @filename: /main.ts
/// <reference types="node" />
({ ...process.env } as const).NODE_ENV === "/*1*/";
//? 1 includes ["production"]
