//// [/out/main.js]
"use strict";
