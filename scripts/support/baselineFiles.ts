import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";

export const referenceDirectory = join(repositoryRoot, "tests/baselines/reference");
/** A test run writes here only what differs from the reference. */
export const localDirectory = join(repositoryRoot, "tests/baselines/local");
/** A local file with this ending asks for its reference to be deleted. */
export const deleteMarker = ".delete";

/** A proposal keeps its baselines in its own folder: `proposals/a/b.diff` is in `proposals/a/baselines/`. */
export function getReferencePath(name: string): string {
    const [, proposal, rest] = /^(proposals\/[^/]+)\/(.*)$/.exec(name) ?? [];
    return proposal ? join(repositoryRoot, proposal, "baselines", rest) : join(referenceDirectory, name);
}

/** Relative paths with forward slashes, sorted. */
export function listFiles(directory: string): string[] {
    const names = existsSync(directory) ? readdirSync(directory, { recursive: true, encoding: "utf8" }) : [];
    return names
        .filter(name => statSync(join(directory, name)).isFile())
        .map(name => name.replaceAll("\\", "/"))
        .sort();
}
