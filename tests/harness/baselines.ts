import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deleteMarker, localDirectory, referenceDirectory } from "../../scripts/support/baselineFiles.ts";

/** Takes the text of each baseline by name, or `undefined` for one that must not exist. */
export function checkBaselines(baselines, directories = { reference: referenceDirectory, local: localDirectory }) {
    const problems = Object.entries(baselines).flatMap(([name, actual]) => {
        const reference = join(directories.reference, name);
        const expected = existsSync(reference) ? readFileSync(reference, "utf8") : undefined;
        if (actual === expected) return [];
        const local = join(directories.local, actual === undefined ? name + deleteMarker : name);
        mkdirSync(dirname(local), { recursive: true });
        writeFileSync(local, actual ?? "");
        return [
            `${name} ${expected === undefined ? "is missing" : actual === undefined ? "is orphaned" : "has changed"}`,
        ];
    });
    if (problems.length)
        throw new Error(`Baseline ${problems.join("; ")}. Read "npx hereby diff", then "npx hereby baseline-accept".`);
}
