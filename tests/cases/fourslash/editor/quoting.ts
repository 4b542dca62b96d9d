// Backticks and JSX attributes have escapes of their own.
// @filename: /main.tsx
type Odd = "${x}" | "`" | 'a"b' | "c\\d" | "&lt;" | string;
declare namespace JSX { interface Element {} }
declare function Note(props: { text: Odd }): JSX.Element;
const template: Odd = `/*1*/`;
<Note text="/*2*/" />;
//? 1 offers ["\\${x}", "\\`", "a\"b", "c\\\\d", "&lt;"]
//? 2 offers ["${x}", "`", "a&#34;b", "c\\d", "&#38;lt;"]
