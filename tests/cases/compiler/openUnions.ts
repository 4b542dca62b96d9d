// An open union is its wide type, with the absorbed literals as its origin. Declarations are emitted as stock emits them.
// @declaration: true
export type Color = "red" | "blue" | string;
export type Port = 80 | 443 | number;
export type Offset = 0n | bigint;
export type Both = Color | Port | "green";
declare const color: Color;
declare const text: string;
export const copy = color;
export const either = text.length ? color : text;
export const fallback = text || "untitled";
export const guarded = text && text;
export const joined = color + "!";
export const wrong: "red" = color;
