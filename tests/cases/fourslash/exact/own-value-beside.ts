// A value of the user's own decides the rest of a call as it does in stock, and costs no list.
type Name = "Accept" | "Vary" | string;
type Listed<T> = T extends string ? (string extends T ? never : T) : never;
type ValueOf<N> = N extends "Accept" ? "text/html" | string : Listed<"none" | string> | string;
declare function header<N extends Name>(name: N, value: ValueOf<N>): void;
declare function named<N extends Name>(name: N): { set(value: ValueOf<N>): void };
declare const text: string;
header("X-Mine", "/*1*/");
header(text, "/*2*/");
named("X-Mine").set("/*3*/");
header("Accept", "/*4*/");
//? 1 offers ["none"]
//? 2 offers ["none"]
//? 3 offers ["none"]
//? 4 offers ["text/html"]
