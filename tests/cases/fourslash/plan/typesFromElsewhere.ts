// A type follows a type argument and `??=`, but not a value that it was only compared with.
type Wood = "oak" | "elm" | string;
type Cut = "thin" | "thick" | string;
function makeShop<T extends Wood | Cut>() {
    interface Order { item: T }
    return (order: Order) => {};
}
makeShop<Cut>()({ item: "/*1*/" });
declare let chosen: Wood | undefined;
declare const usual: Wood, text: string | undefined;
(chosen ??= usual) === "/*2*/";
if (text === usual) text === "/*3*/";
//? 1 offers ["thin", "thick"]
//? 2 offers ["oak", "elm"]
//? 3 offers []
