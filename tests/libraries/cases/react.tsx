<input onKeyDown={event => event.key === "/*1*/"} />;
//? 1 starts ["Enter"]
<link rel="/*2*/" />;
//? 2 starts ["stylesheet"]
//? 2 excludes ["noopener"]
<a rel="/*3*/" target="/*4*/" />;
//? 3 excludes ["stylesheet"]
//? 3 includes ["noopener"]
//? 4 starts ["_blank"]
<path fill="/*5*/" />;
//? 5 starts ["none"]
<div style={{ display: "/*6*/", color: "/*7*/", width: "/*8*/", borderRadius: "/*9*/" }} />;
//? 6 starts ["flex", "none", "block"]
//? 7 starts ["transparent", "currentColor"]
//? 8 starts ["100%", "auto"]
//? 9 starts ["50%"]
