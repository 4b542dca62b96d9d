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
<form method="/*10*/" encType="/*11*/" lang="/*12*/" dir="/*13*/" />;
//? 10 starts ["post"]
//? 11 includes ["multipart/form-data"]
//? 12 starts ["en-US"]
//? 13 includes ["rtl"]
<meta name="/*14*/" property="/*15*/" />, <input name="/*16*/" accept="/*17*/" />, <iframe sandbox="/*18*/" />;
//? 14 starts ["description"]
//? 15 starts ["og:title"]
//? 16 offers []
//? 17 starts ["image/*"]
//? 18 starts ["allow-scripts"]
<link as="/*19*/" hrefLang="/*20*/" />, <video preload="/*21*/" />, <svg preserveAspectRatio="/*22*/" />;
//? 19 includes ["font"]
//? 20 includes ["de"]
//? 21 includes ["metadata"]
//? 22 includes ["xMidYMid meet"]
