//// [/out/main.js]
"use strict";
function known(light, other) {
    if (light)
        light;
    if (light !== "red" && light !== "green")
        light;
    if (light === other)
        light;
    switch (light) {
        case "red": break;
        default: light;
    }
    while (light !== "green")
        light = light.length ? "red" : light;
    return light;
}
function plain(text, light, side) {
    if (text === light || text === side)
        text;
    switch (text) {
        case "seen":
        default: text;
    }
    if (isLight(text))
        text;
    return text;
}
