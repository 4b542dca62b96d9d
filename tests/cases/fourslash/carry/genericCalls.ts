// Inference takes any text for an open union, but the list is still that of the constraint or of the other arguments.
type Tint = "rose" | "teal" | string;
declare function paint(tint: Tint, coats?: number): void;
paint.call(null, "/*1*/", 2);
paint.bind(null, "/*2*/");
declare function stripes<T extends Tint[]>(tints: T): T;
stripes(["/*3*/"]);
declare function base<T extends Tint = "rose">(tint?: T): T;
base("/*4*/");
base<"teal">("/*5*/");
declare function pick<O, K extends keyof O>(from: O, ...keys: K[]): Pick<O, K>;
declare const tins: Record<Tint, number>;
pick(tins, "rose", "/*6*/");
declare function choose<T extends Tint>(from: T[], fallback: NoInfer<T>): T;
choose(["rose"], "/*7*/");
declare function names<T extends string[]>(list: T): T;
names(["/*8*/"]);
//? 1 offers ["rose", "teal"]
//? 2 offers ["rose", "teal"]
//? 3 offers ["rose", "teal"]
//? 4 offers ["rose", "teal"]
//? 5 offers ["teal"]
//? 6 offers ["rose", "teal"]
//? 7 offers ["rose"]
//? 8 offers []
