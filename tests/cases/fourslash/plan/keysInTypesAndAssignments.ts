// Keys are offered in a type literal that is a type argument, and in a destructuring assignment.
type Wood = "oak" | "elm" | string;
type Shop<T extends { stock: Partial<Record<Wood, number>> }> = T;
type Mine = Shop<{ stock: { oak: 1; /*1*/ } }>;
declare const stock: Record<Wood, number>;
let count: number;
({ /*2*/ } = stock);
({ "/*3*/": count } = stock);
//? 1 includes ["elm"]
//? 1 excludes ["oak"]
//? 2 includes ["oak", "elm"]
//? 3 includes ["oak", "elm"]
