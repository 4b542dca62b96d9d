// string absorbs a generic template before it is instantiated, and keeps the way to its literals.
type Handler<T extends string> = `on${Capitalize<T>}` | string;
type Verb = "get" | "put" | string;
type Nested<T extends string> = `${T}/${`v${1 | 2 | number}`}`;
const closed: Handler<"click" | "drag"> = "/*1*/";
const open: Handler<Verb> = "/*2*/";
const plain: Handler<string> = "/*3*/";
const nested: Nested<Verb> = "/*4*/";
const flag: `${Verb}:${boolean}` = "/*5*/";
const unknown: `${Verb}/${string}` = "/*6*/";
//? 1 offers ["onClick", "onDrag"]
//? 2 offers ["onGet", "onPut"]
//? 3 offers []
//? 4 offers ["get/v1", "get/v2", "put/v1", "put/v2"]
//? 5 offers ["get:false", "get:true", "put:false", "put:true"]
//? 6 offers []
