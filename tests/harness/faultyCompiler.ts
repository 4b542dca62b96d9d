import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction } from "node:vm";
import { packages } from "./compilers.ts";

/** A copy of the fork in which each of the named functions of ours can be made to throw. */
export function loadWithFaults(names) {
    const path = join(packages.fork, "lib/typescript.js");
    const [upstream, ours] = readFileSync(path, "utf8").split("// src/openUnions.ts");
    let section = ours;
    for (const name of new Set(names)) {
        const start = new RegExp(`^function ${name}\\(.*\\) \\{$`, "m");
        if (!start.test(section)) throw new Error(`The fork has no function ${name}.`);
        section = section.replace(start, `$& if (fault.name === "${name}") throw new Error("injected");`);
    }
    const [module, fault] = [{ exports: {} }, { name: undefined }];
    const run = compileFunction(upstream + section, ["module", "require", "__filename", "__dirname", "fault"]);
    run(module, createRequire(path), path, dirname(path), fault);
    return {
        ts: module.exports,
        failIn(name, action) {
            fault.name = name;
            try {
                return action();
            } finally {
                fault.name = undefined;
            }
        },
    };
}
