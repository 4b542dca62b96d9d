import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deleteMarker, getReferencePath, localDirectory } from "../../scripts/support/baselineFiles.ts";

/**
 * Takes the text of each baseline by name, or `undefined` for one that must not exist.
 * `failures` are the case's expectations that do not hold. They fail it too, once its baselines are written.
 */
export function checkBaselines(baselines, { failures = [], ...directories } = {}) {
    const problems = Object.entries(baselines).flatMap(([name, actual]) => {
        const reference = directories.reference ? join(directories.reference, name) : getReferencePath(name);
        const expected = existsSync(reference) ? readFileSync(reference, "utf8") : undefined;
        if (actual === expected) return [];
        const local = join(directories.local ?? localDirectory, actual === undefined ? name + deleteMarker : name);
        mkdirSync(dirname(local), { recursive: true });
        writeFileSync(local, actual ?? "");
        return [
            `${name} ${expected === undefined ? "is missing" : actual === undefined ? "is orphaned" : "has changed"}`,
        ];
    });
    if (failures.length) throw new Error(`${failures.join("\n")}\n"npx hereby diff" shows the whole answer.`);
    if (problems.length)
        throw new Error(`Baseline ${problems.join("; ")}. Read "npx hereby diff", then "npx hereby baseline-accept".`);
}
