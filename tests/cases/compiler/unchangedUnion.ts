// A conditional type that changes no member of a union keeps the union's name, in both checkers.
type Edge = "top" | "left" | string;
type Side = `${Edge}.in` | "none";
declare const side: Awaited<Side>;
const wrong: number = side;
const worse: Awaited<Side> = "";
