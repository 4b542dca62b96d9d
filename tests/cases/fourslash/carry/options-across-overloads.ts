// A property of an options object suggests what it does in each overload.
// Stock 5.9 looks at one overload only, for a closed union too.
// @skipOn: 5.9.3
declare function brew(order: { cup: "small" | string }): void;
declare function brew(order: { cup: "mug" | string; lid?: boolean }): void;
brew({ cup: "/*1*/" });
//? 1 offers ["small", "mug"]
