// CSS lists its own values, then the keywords of all properties, then prefixed values, then deprecated ones.
type Globals = "-moz-initial" | "inherit" | "initial" | "revert" | "unset";
type Cursor = Globals | "-webkit-grab" | /** @deprecated */ "hand" | "wait" | "grab" | (string & {});
const /*1*/cursor: Cursor = "/*2*/";
const stdio: "inherit" | "initial" | "-x-pipe" | "ignore" | string = "/*3*/";
type Size = "xs" | "sm" | "md" | "lg" | "xl" | "2xl";
const /*4*/size: "" | Size | `compact-${Size}` | (`var(${string})` & {}) | (string & {}) = "/*5*/";
//? 1 hover ["Suggestions: `\"wait\"`, `\"grab\"`, `\"inherit\"`"]
//? 2 offers-in-order ["wait", "grab", "inherit", "initial", "revert", "unset", "-moz-initial", "-webkit-grab", "hand"]
//? 3 offers-in-order ["inherit", "initial", "-x-pipe", "ignore"]
//? 4 hover ["Also allowed: any string."]
//? 5 offers-in-order ["xs", "sm", "md", "lg", "xl", "2xl", "compact-xs", "compact-sm", "compact-md", "compact-lg", "compact-xl", "compact-2xl", ""]
