//// [/out/main.js]
"use strict";
const wrong = side;
const worse = "";
