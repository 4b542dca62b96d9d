// After a `switch` with no default whose cases return, those values are no longer suggested.
function pack(size: "small" | "medium" | "large" | string) {
    switch (size) {
        case "small":
            return;
        case "medium":
            break;
    }
    size === "/*1*/";
}
//? 1 offers ["medium", "large"]
