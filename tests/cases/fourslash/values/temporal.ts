// Temporal's time zones. TypeScript 5.9 does not declare Temporal.
// @skipOn: 5.9.3
// @lib: esnext
Temporal.Now.zonedDateTimeISO("/*1*/");
//? 1 includes ["Europe/Berlin"]
