// Bundles what we ship with the libraries that it uses, and writes down their licences.
import { build, type BuildOptions } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { BuildError } from "../../src/patch/problems.ts";

/** Each build writes into the directory. Unless it says otherwise, it is for Node. */
export async function bundle(directory: string, ...builds: BuildOptions[]): Promise<void> {
    const inputs: string[] = [];
    for (const options of builds) {
        const { metafile } = await build({
            absWorkingDir: repositoryRoot,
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
        inputs.push(...Object.keys(metafile.inputs).filter(input => !input.startsWith("(disabled)")));
    }
    const packages = new Set(inputs.flatMap(input => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
    writeFileSync(join(directory, "BundledLicenses.txt"), [...packages].sort().map(readLicence).join("\n\n"));
}

export function readLicence(path: string): string {
    const directory = join(repositoryRoot, path);
    const name = readdirSync(directory).find(file => /^licen[cs]e/i.test(file));
    const text = name ? readFileSync(join(directory, name), "utf8").trim() : describeLicence(directory);
    if (!text) throw new BuildError(`${path} is bundled, but has no licence file.`);
    return `===== ${path.replace(/^.*node_modules\//, "")} =====\n\n${text}\n`;
}

/** For a package that ships no licence file. The terms of MIT stand in full under other packages in the same file. */
function describeLicence(directory: string): string | undefined {
    const { license, author } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as Record<
        string,
        unknown
    >;
    return license === "MIT" && typeof author === "string"
        ? `MIT License, by its package.json. Copyright (c) ${author}`
        : undefined;
}
