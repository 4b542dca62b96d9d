// Where the repository is, and what its package.json says. Every task loads this, so it imports nothing heavy.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { BuildError } from "./problems.ts";

export const sourceDirectory = dirname(dirname(fileURLToPath(import.meta.url)));
export const repositoryRoot = dirname(sourceDirectory);

export interface Manifest {
    version: string;
    openUnions: { version: string };
    files: string[];
    scripts?: Record<string, string>;
    devDependencies?: Record<string, string>;
}

export function readManifest(directory: string): Manifest {
    const path = join(directory, "package.json");
    if (!existsSync(path)) throw new BuildError(`${path} is missing. Run "npm ci" first.`);
    return JSON.parse(readFileSync(path, "utf8")) as Manifest;
}
