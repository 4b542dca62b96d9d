// The other properties of an object literal still pick among a union that has a catch-all member.
type Shape =
    | { flat: true; kind: "disc" }
    | { flat: false; kind: "ball" }
    | { flat: boolean; kind: string };
const any: Shape = { kind: "/*1*/", flat: Date.now() > 0 };
const flat: Shape = { flat: true, kind: "/*2*/" };
//? 1 offers ["disc", "ball"]
//? 2 offers ["disc"]
