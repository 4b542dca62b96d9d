// A value has references wherever it is declared: in a constant, a key, an enum, a values file or .env.example.
// @lib: es5, dom
const step: 1 | -/*5*/1 | /*7*/255 | number = -/*6*/1;
step === /*8*/0xff;

const ROW = "/*9*/row";
const sizes = ["/*11*/tall", "flat"] as const;
declare function lay(how: typeof ROW | (typeof sizes)[number] | keyof { /*13*/grid: 1 } | Level | string): void;
enum Level { Low = "/*15*/low" }
lay("/*10*/row"), lay("/*12*/tall"), lay("/*14*/grid"), lay("/*16*/low");

type Side = "/*17*/left" | "right";
const closed: Side = "/*18*/left", open: Side | string = "/*19*/left";
const edges: `to-${Side | string}`[] = ["/*20*/to-left", "/*21*/to-left"];

type Shape = { kind: "/*22*/disc"; radius: number } | { kind: string };
const shape: Shape = { kind: "/*23*/disc", radius: 1 };
const isDisc = (other: Shape) => other.kind === "/*24*/disc";

declare const press: KeyboardEvent;
press.key === "/*25*/Enter", press.key === "/*26*/Enter";

declare global { namespace NodeJS { interface ProcessEnv { [name: string]: string | undefined } } }
declare const env: NodeJS.ProcessEnv;
env./*27*/PORT, env["/*28*/PORT"];
parseInt("/*30*/ten");
export {};
// @filename: /.env.example
PORT=3000
// @filename: /.open-unions.d.ts
declare function parseInt(text: "ten" | string): void;
//? 6 references [5, 6]
//? 7 references [7, 8]
//? 10 references [9, 10]
//? 12 references [11, 12]
//? 14 references [13, 14]
//? 16 references [15, 16]
//? 18 references [17, 18, 19]
//? 19 references [17, 18, 19]
//? 20 references [20, 21]
//? 24 references [22, 23, 24]
//? 25 highlights [25, 26]
//? 27 references [27, 28, "/.env.example:1"]
//? 30 references [30, "/.open-unions.d.ts:1"]
