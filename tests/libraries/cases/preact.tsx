// @jsxImportSource: preact
<link rel="/*1*/" />;
//? 1 starts ["stylesheet"]
<a href="" rel="/*2*/" />;
//? 2 includes ["noopener"]
<path fill="/*3*/" />;
//? 3 starts ["none"]
<input onKeyDown={event => event.key === "/*4*/"} />;
//? 4 starts ["Enter"]
