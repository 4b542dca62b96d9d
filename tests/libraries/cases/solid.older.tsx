// @jsxImportSource: solid-js
<link rel="/*1*/" />;
//? 1 starts ["stylesheet"]
<path fill="/*2*/" />;
//? 2 starts ["none"]
<meta name="/*20*/" lang="/*21*/" />, <input accept="/*22*/" />, <iframe allow="/*23*/" />;
//? 20 includes ["description"]
//? 21 includes ["en-US"]
//? 22 includes ["image/*"]
//? 23 includes ["fullscreen"]
