// A built-in value is offered only where it means something.
// @lib: es2020, dom
document.createElement("ol").setAttribute("type", "/*1*/");
declare const motion: SVGAnimateMotionElement, icon: SVGElement;
motion.setAttribute("fill", "/*2*/");
icon.setAttribute("/*3*/", "");
class EmptyCartError extends Error {
    override name = "/*4*/";
    rename() { this.name = "/*5*/"; }
}
switch (new Error().name) { case "/*6*/": }
declare const stock: ReadonlyMap<string, 1>, init: ScrollToOptions, sku: string & { kind: "sku" };
Object.keys(stock).includes("/*7*/");
Object.keys(document.head).includes("/*8*/");
Object.keys(sku).includes("/*9*/");
Object.keys(init).includes("/*10*/");
//? 1 offers ["1", "a", "A", "i", "I"]
//? 2 offers ["freeze", "remove"]
//? 3 excludes ["svgView"]
//? 4 offers []
//? 5 offers []
//? 6 includes ["AbortError"]
//? 7 offers []
//? 8 offers []
//? 9 offers []
//? 10 offers ["left", "top", "behavior"]
