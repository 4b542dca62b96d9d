// Skips a step of the build whose inputs have the same contents, and whose outputs are untouched, since it last ran.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { listFiles } from "./baselineFiles.ts";

/** Files or folders, absolute or from the repository's root. */
export interface Step {
    readonly inputs: readonly string[];
    readonly outputs: readonly string[];
    /** The file that records the last run. */
    readonly stamp: string;
}

export async function runUnlessUpToDate(
    { inputs, outputs, stamp }: Step,
    run: () => Promise<void> | void,
): Promise<void> {
    const path = resolve(repositoryRoot, stamp);
    // Taken before the run, so that an edit during it counts as a change.
    const inputHash = hash(inputs, file => readFileSync(file));
    const describe = (): string =>
        `${inputHash} ${hash(outputs, file => `${statSync(file).size} ${statSync(file).mtimeMs}`)}`;
    if (existsSync(path) && readFileSync(path, "utf8") === describe()) return;
    rmSync(path, { force: true });
    await run();
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, describe());
}

function hash(paths: readonly string[], read: (file: string) => Buffer | string): string {
    const sum = createHash("sha256");
    for (const path of paths.map(each => resolve(repositoryRoot, each)).filter(each => existsSync(each))) {
        const files = statSync(path).isDirectory() ? listFiles(path).map(name => join(path, name)) : [path];
        for (const file of files) sum.update(`\0${file}\0`).update(read(file));
    }
    return sum.digest("hex");
}
