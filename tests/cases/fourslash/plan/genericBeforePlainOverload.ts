// Names that a generic overload builds from a filtered open union are offered, though a plain overload follows it.
interface Woods { hard: "oak" | string; soft: "fir" | string }
type Known<T> = T extends string ? (string extends T ? never : T) : never;
type Id<K extends keyof Woods> = K extends string ? `${K}:${Known<Woods[K]>}` : never;
declare function cut<K extends keyof Woods>(id: Id<K>): void;
declare function cut(id: string): void;
cut("/*1*/");
declare function order<K extends keyof Woods>(form: { id: Id<K> }): void;
declare function order(form: { id: string }): void;
order({ id: "/*2*/" });
//? 1 offers ["hard:oak", "soft:fir"]
//? 2 offers ["hard:oak", "soft:fir"]
