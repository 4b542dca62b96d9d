import type { Code } from "./link.ts";

/** `‸` is the cursor. */
const sources = {
    "The original request": `// TypeScript reduces this union to \`string\`, and offers nothing.
// Here it is still \`string\` to every check, but the editor remembers.
type Color = "black" | "orange" | "purple" | string;

declare function paint(color: Color): void;

paint("#c0ffee"); // Any string is allowed.
paint("ornage"); // A likely typo gets a hint, and no error.
paint("‸");
`,
    "The csstype pattern": `// Libraries write \`string & {}\` so that the literals survive.
type Width = "auto" | "fit-content" | "max-content" | (string & {});

// In official TypeScript, one more \`| string\` undoes that.
interface BoxProps {
    width?: Width | string;
}

const box: BoxProps = { width: "‸" };
`,
    "Narrowing": `type Status = "queued" | "running" | "done" | string;

function describe(status: Status | undefined) {
    if (!status || status === "done") return;

    // What has been ruled out is no longer offered.
    if (status === "‸") return;
}
`,
    "References and rename": `type Color = "black" | "orange" | string;

declare function paint(color: Color): void;
declare function log(text: string): void;

// Hover on \`favorite\`: its type is shown as Color, and not as string.
declare const favorite: Color;

// In an "orange", Shift+F12 finds its uses, and F2 renames them all.
paint("orange");
if (favorite === "orange") log("orange"); // The last is plain text, and stays.
paint("‸");
`,
    "@suggest": `type Order =
    /** Smallest first. */
    | "ascending"
    /** Largest first. */
    | "descending"
    /** @deprecated Use "descending". */
    | "reverse";

// A tag gives suggestions where the type must stay as it is.
/** @suggest {Order} order */
declare function sort(order: string): void;

sort("‸");
`,
    "event.key": `// \`key\` is plain \`string\` in the DOM's typings. These values are built in.
document.addEventListener("keydown", event => {
    if (event.key === "‸") event.preventDefault();
});
`,
    "React's width": `// React types \`width\` as csstype's keywords \`| string\`, so official TypeScript lists nothing.
export const Card = () => <div style={{ width: "‸" }} />;
`,
    "A values file": `// @filename: /.open-unions.d.ts
// This file gives values to declarations that you do not own. Misspell a name here to see its warning.
interface Storage {
    getItem(key: "theme" | "token" | string): void;
}

// @filename: /main.ts
const saved = localStorage.getItem("‸");
`,
    "HTTP": `// Methods, header names, each header's values, and status codes are built in.
import { createServer } from "node:http";

createServer((request, response) => {
    if (request.method !== "GET") response.statusCode = 405;
    response.setHeader("Content-Type", "‸");
});
`,
};

export const examples: ReadonlyMap<string, Code> = new Map(
    Object.entries(sources).map(([name, text]) => [name, { text: text.replace("‸", ""), cursor: text.indexOf("‸") }]),
);
