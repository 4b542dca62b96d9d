// @jsxImportSource: @solidjs/web
<link rel="/*1*/" />;
//? 1 starts ["stylesheet"]
<path fill="/*2*/" />;
//? 2 starts ["none"]
