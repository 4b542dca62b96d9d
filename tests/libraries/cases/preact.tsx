// @jsxImportSource: preact
<link rel="/*1*/" />;
//? 1 starts ["stylesheet"]
<a href="" rel="/*2*/" />;
//? 2 includes ["noopener"]
<path fill="/*3*/" />;
//? 3 starts ["none"]
<input onKeyDown={event => event.key === "/*4*/"} />;
//? 4 starts ["Enter"]
<meta name="/*20*/" lang="/*21*/" />, <input accept="/*22*/" />, <iframe allow="/*23*/" />;
//? 20 includes ["description"]
//? 21 includes ["en-US"]
//? 22 includes ["image/*"]
//? 23 includes ["fullscreen"]
