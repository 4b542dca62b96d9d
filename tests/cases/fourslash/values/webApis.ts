// WebCrypto, decoders, canvas, media queries, events and sockets.
// @lib: es2020, dom
declare const key: CryptoKey, data: Uint8Array<ArrayBuffer>, pen: CanvasRenderingContext2D;
crypto.subtle.digest("/*1*/", data), crypto.subtle.encrypt("/*2*/", key, data), crypto.subtle.encrypt({ name: "/*3*/", iv: data }, key, data);
//? 1 offers-in-order ["SHA-256", "SHA-384", "SHA-512", "SHA-1"]
//? 2 offers ["RSA-OAEP"]
//? 3 offers ["AES-GCM", "AES-CBC", "AES-CTR", "RSA-OAEP"]
crypto.subtle.importKey("raw", data, { name: "/*4*/", hash: "/*5*/" }, false, ["sign"]);
//? 4 starts ["HMAC"]
//? 5 starts ["SHA-256"]
crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "/*6*/" }, false, ["sign"]), key.algorithm.name === "/*7*/";
//? 6 offers ["P-256", "P-384", "P-521"]
//? 7 offers []
new TextDecoder("/*8*/"), pen.fillStyle = "/*9*/", window.matchMedia("/*10*/");
//? 8 starts ["utf-8"]
//? 9 starts ["black", "white"]
//? 10 starts ["(prefers-color-scheme: dark)"]
onpointerdown = event => event.pointerType === "/*11*/";
//? 11 offers ["mouse", "touch", "pen"]
document.body.onbeforeinput = event => event.inputType === "/*12*/";
//? 12 starts ["insertText"]
const socket = new WebSocket("");
socket.close(/*13*/), socket.onclose = event => event.code === /*14*/;
//? 13 includes ["1000"]
//? 13 excludes ["1001", "1006"]
//? 14 details ["1006", "Abnormal closure"]
