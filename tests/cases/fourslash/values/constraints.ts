// A type parameter has an entry's values, also after a request has met the real type as a constraint.
// @filename: /.open-unions.d.ts
declare module "./plot" {
    interface Plot { first: { mark: "dot" | string } }
}
// @filename: /plot.ts
export interface Trace { mark: string }
export interface Plot { first: Trace }
export const isAny = <T extends Trace>(trace: T) => trace.mark === "/*1*/";
export const isFirst = <T extends Plot["first"]>(trace: T) => trace.mark === "/*2*/";
//? 1 offers []
//? 2 offers ["dot"]
