// What the proposal is for: a key indexes its own object, with no cast.
// @declaration: true
const stock = { oak: 3, ash: 0 };
export const woods = Object.keys(stock);
export const counts = woods.map(wood => stock[wood]);
export const isFirst = woods[0] === "/*1*/oak";
//? 1 offers ["oak", "ash"]
