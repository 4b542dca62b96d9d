// The keywords that every CSS property takes are listed, but make no line in hover by themselves.
type Globals = "inherit" | "initial" | "revert" | "unset";
const /*1*/padding: Globals | string = "/*2*/";
declare const /*3*/margin: Globals | "auto" | string;
//? 1 hover-lacks ["Suggestions"]
//? 2 offers ["inherit", "initial", "revert", "unset"]
//? 3 hover ["inherit", "auto"]
