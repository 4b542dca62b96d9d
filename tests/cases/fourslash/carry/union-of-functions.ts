// A call on a union of functions suggests what any of them does, in the order of their declarations.
interface Oven { heat(mode: "bake" | "grill" | string): void; racks: number }
interface Hob { heat(mode: "boil" | string): void; rings: number }
declare const device: Hob | Oven;
device.heat("/*1*/");
//? 1 offers-in-order ["bake", "grill", "boil"]
