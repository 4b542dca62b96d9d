// Each place gets the media types that fit there, and a header that is read gets that header's values.
// @lib: es2020, dom
declare const file: File, canvas: HTMLCanvasElement, request: Request, response: Response, data: DataTransfer;
file.type === "/*1*/", new File([], "a", { type: "/*2*/" });
//? 1 includes ["image/jpeg", "application/pdf"]
//? 2 includes ["text/markdown"]
canvas.toDataURL("/*3*/"), canvas.toBlob(() => {}, "/*4*/");
//? 3 offers ["image/png", "image/jpeg", "image/webp"]
//? 4 offers ["image/png", "image/jpeg", "image/webp"]
data.getData("/*5*/"), new ClipboardItem({ "/*6*/": file });
//? 5 offers ["text/plain", "text/html", "text/uri-list"]
//? 6 includes ["text/plain", "text/html", "image/png"]
request.headers.get("content-type") === "/*7*/", response.headers.get("Content-Type") === "/*8*/";
//? 7 includes ["application/x-www-form-urlencoded"]
//? 8 includes ["text/event-stream"]
//? 8 excludes ["application/x-www-form-urlencoded"]
request.headers.get("Authorization") === "/*9*/", response.headers.get("X-Own") === "/*10*/";
//? 9 offers []
//? 10 offers []
new Headers().get("X-Frame-Options") === "/*11*/";
//? 11 offers ["DENY", "SAMEORIGIN"]
