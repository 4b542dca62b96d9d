// Keys survive inheritance, spread, renaming and constraints, and reach types and JSX attributes.
// @filename: /main.tsx
type Size = "s" | "xl" | string;
interface Stock extends Record<Size, number> { total: number }
type Getters<T> = { [K in keyof T as `get${Capitalize<K & string>}`]: () => T[K] };
declare const stock: Stock;
declare const getters: Getters<Record<Size, number>>;
declare const codes: Record<200 | 404 | number, string>;
declare const plain: Record<string, number>;
stock./*1*/;
({ ...stock })["/*2*/"];
getters./*3*/;
const copy: typeof codes = { 200: "", /*4*/ };
function read<T extends Record<Size, number>>(sizes: T) { sizes./*5*/; }
type One = Stock["s" | "/*6*/"];
const { s, "/*7*/": other } = stock;
plain["/*8*/"];
declare namespace JSX { interface Element {} }
declare function Grid(props: Record<Size, number>): JSX.Element;
<Grid s={1} /*9*/ />;
//? 1 includes ["s", "xl", "total"]
//? 1 details ["xl", "(property) xl: number"]
//? 2 includes ["s", "xl"]
//? 3 includes ["getS", "getXl"]
//? 4 includes ["404"]
//? 4 excludes ["200"]
//? 5 includes ["s", "xl"]
//? 6 includes ["xl"]
//? 6 excludes ["s"]
//? 7 includes ["xl"]
//? 7 excludes ["s"]
//? 8 excludes ["s", "xl"]
//? 9 includes ["xl"]
//? 9 excludes ["s"]
