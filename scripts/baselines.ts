// Usage: hereby diff | hereby baseline-accept
import { createTwoFilesPatch } from "diff";
import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { deleteMarker, listFiles, localDirectory, getReferencePath } from "./support/baselineFiles.ts";

const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");
const isAccepting = process.argv[2] === "accept";
const files = listFiles(localDirectory);

for (const file of files) {
    const isDeleted = file.endsWith(deleteMarker);
    const name = isDeleted ? file.slice(0, -deleteMarker.length) : file;
    const [local, reference] = [join(localDirectory, file), getReferencePath(name)];
    if (!isAccepting) {
        console.log(createTwoFilesPatch(`reference/${name}`, `local/${file}`, read(reference), read(local)));
        continue;
    }
    if (isDeleted) rmSync(reference, { force: true });
    else cpSync(local, reference);
    rmSync(local);
    console.log(`${isDeleted ? "Deleted" : "Accepted"} ${name}`);
}
if (!files.length) console.log("The last test run left no baseline differences.");
