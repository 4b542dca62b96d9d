// @jsxImportSource: solid-js
<link rel="/*1*/" />;
//? 1 starts ["stylesheet"]
<path fill="/*2*/" />;
//? 2 starts ["none"]
