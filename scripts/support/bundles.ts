// Bundles what we ship with the libraries that it uses, and writes down their licences.
import { build, type BuildOptions } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/build.ts";
import { BuildError } from "../../src/patch/problems.ts";

export async function bundle(
    entryPoints: Record<string, string>,
    directory: string,
    options: BuildOptions,
): Promise<void> {
    const { metafile } = await build({
        absWorkingDir: repositoryRoot,
        entryPoints,
        outdir: directory,
        outExtension: { ".js": ".cjs" },
        bundle: true,
        platform: "node",
        target: "node20",
        logLevel: "warning",
        preserveSymlinks: true,
        ...options,
        metafile: true,
    });
    const packages = new Set(
        Object.keys(metafile.inputs).flatMap(input => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []),
    );
    writeFileSync(join(directory, "BundledLicenses.txt"), [...packages].sort().map(readLicence).join("\n\n"));
}

function readLicence(path: string): string {
    const directory = join(repositoryRoot, path);
    const name = readdirSync(directory).find(file => /^licen[cs]e/i.test(file));
    if (!name) throw new BuildError(`${path} is bundled, but has no licence file.`);
    return `===== ${path.replace(/^.*node_modules\//, "")} =====\n\n${readFileSync(join(directory, name), "utf8").trim()}\n`;
}
