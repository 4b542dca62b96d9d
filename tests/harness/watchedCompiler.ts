import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { packages } from "./compilers.ts";

/** A copy of the fork that reports each call of the named functions: ours, or upstream's where we have none of that name. */
export function loadWatched(names, onCall) {
    const path = join(packages.fork, "lib/typescript.js");
    const parts = readFileSync(path, "utf8").split("// src/openUnions.ts");
    for (const name of new Set(names)) {
        const start = new RegExp(`^ *function ${name}\\(.*\\) \\{$`, "m");
        const index = parts.findLastIndex(part => start.test(part));
        if (index < 0) throw new Error(`The fork has no function ${name}.`);
        parts[index] = parts[index].replace(start, `$& onWatchedCall("${name}");`);
    }
    const module = { exports: {} };
    const run = compileFunction(parts.join(""), ["module", "require", "__filename", "__dirname", "onWatchedCall"]);
    run(module, createRequire(path), path, dirname(path), onCall);
    return module.exports;
}

/** `count` gives the number of calls of each named function during an action. */
export function loadCounting(names) {
    let counts = {};
    const ts = loadWatched(names, name => counts[name]++);
    return {
        ts,
        count(action) {
            counts = Object.fromEntries(names.map(name => [name, 0]));
            action();
            return { ...counts };
        },
    };
}
