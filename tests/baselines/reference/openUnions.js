//// [/out/main.js]
export const copy = color;
export const either = text.length ? color : text;
export const fallback = text || "untitled";
export const guarded = text && text;
export const joined = color + "!";
export const wrong = color;

//// [/out/main.d.ts]
export type Color = "red" | "blue" | string;
export type Port = 80 | 443 | number;
export type Offset = 0n | bigint;
export type Both = Color | Port | "green";
export declare const copy: string;
export declare const either: string;
export declare const fallback: string;
export declare const guarded: string;
export declare const joined: string;
export declare const wrong: "red";
