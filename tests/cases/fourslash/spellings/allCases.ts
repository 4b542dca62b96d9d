// A `switch` offers the entry that writes the missing cases, for an open union and not for plain `string`.
declare const tide: "slack" | "flood" | "ebb" | string, text: string;
switch (tide) { /*1*/ }
switch (tide) { case "slack": break; /*2*/ }
switch (text) { /*3*/ }
//? 1 includes ["case \"slack\": ..."]
//? 2 includes ["case \"flood\": ..."]
//? 3 excludes ["case \"slack\": ..."]
