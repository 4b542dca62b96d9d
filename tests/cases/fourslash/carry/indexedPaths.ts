// Path types that index a mapped type keep the named keys beside an index signature, each with its own children.
type Paths<T> = T extends object ? { [K in keyof T & string]: K | `${K}.${Paths<T[K]>}` }[keyof T & string] : never;
type Homomorphic<T> = T extends object ? { [K in keyof T]-?: K extends string ? K | `${K}.${Homomorphic<T[K]>}` : never }[keyof T] : never;
interface Beds { north: { x: 1 }; south: { y: 2 }; [name: string]: unknown }
const a: Paths<{ beds: Beds }> = "/*1*/";
const b: Homomorphic<Beds> = "/*2*/";
//? 1 offers ["beds", "beds.north", "beds.north.x", "beds.south", "beds.south.y"]
//? 2 offers ["north", "north.x", "south", "south.y"]
