// Narrowing takes literals away and a join gives them back. What a value is compared with never sticks to it.
type Light = "" | "red" | "green" | string;
declare function isLight(value: string): value is Light;
function known(light: Light, other: "blue" | string) {
    if (light) light;
    if (light !== "red" && light !== "green") light;
    if (light === other) light;
    switch (light) {
        case "red": break;
        default: light;
    }
    while (light !== "green") light = light.length ? "red" : light;
    return light;
}
function plain(text: string, light: Light, side: "left" | "right") {
    if (text === light || text === side) text;
    switch (text) {
        case "seen": default: text;
    }
    if (isLight(text)) text;
    return text;
}
