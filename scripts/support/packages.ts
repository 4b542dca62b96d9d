// Where stock and the fork are, for each supported upstream, and how to load them.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type ts from "typescript";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { getUpstreamVersion } from "../../src/patch/versions.ts";
import { UsageError } from "./main.ts";
import { showSourceLinesInStacks } from "../../src/patch/sourceLines.ts";

export type TypeScript = typeof ts;

export interface Packages {
    readonly version: string;
    readonly stock: string;
    readonly fork: string;
}

/** The repository's root is the package for its own version. Any other is built under `built/`. */
export function getPackages(version?: string): Packages {
    const own = readManifest(repositoryRoot).version;
    const upstream = getUpstreamVersion(version ?? own);
    return {
        version: upstream.version,
        stock: join(repositoryRoot, "node_modules", upstream.dependency),
        fork: upstream.version === own ? repositoryRoot : join(repositoryRoot, "built", upstream.version),
    };
}

export function loadTypeScript(directory: string): TypeScript {
    const path = join(directory, "lib/typescript.js");
    if (!existsSync(path)) throw new UsageError(`${path} is missing. Run "npm ci", or "npx hereby build".`);
    showSourceLinesInStacks(directory);
    return createRequire(import.meta.url)(path) as TypeScript;
}

/** It has our version too, because npm takes a new tarball under an old name for the one that it has installed. */
export function getTarballName(upstream: string): string {
    return `typescript-${upstream}-open-unions-${readManifest(repositoryRoot).openUnions.version}.tgz`;
}
