// Usage: hereby release
// Builds all that we ship into built/release, under one version number, with checksums.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest, repositoryRoot } from "../src/patch/manifest.ts";
import { BuildError } from "../src/patch/problems.ts";
import { upstreamVersions } from "../src/patch/versions.ts";
import { packExtension, vsixPath } from "./support/extensionPackage.ts";
import { main } from "./support/main.ts";
import { getPackages, getTarballName } from "./support/packages.ts";
import { buildPlayground, playgroundDirectory } from "./support/playgroundPackage.ts";
import { serverDirectory } from "./support/serverPackage.ts";

const target = join(repositoryRoot, "built/release");

function run(command: string, cwd: string): string {
    const { status, stdout, stderr } = spawnSync(command, { cwd, encoding: "utf8", shell: true });
    if (status !== 0) throw new BuildError(`"${command}" failed.\n${stdout}${stderr}`);
    return stdout.trim();
}

function pack(directory: string, name: string): void {
    const packed = run("npm pack --silent", directory).split("\n").at(-1)!;
    renameSync(join(directory, packed), join(target, name));
}

await main(async () => {
    const { version } = readManifest(repositoryRoot).openUnions;
    rmSync(target, { recursive: true, force: true });
    mkdirSync(target, { recursive: true });
    for (const upstream of upstreamVersions) {
        run(`node --import tsx/esm scripts/build.ts --upstream=${upstream.version}`, repositoryRoot);
        pack(getPackages(upstream.version).fork, getTarballName(upstream.version));
    }
    pack(serverDirectory, `open-unions-lsp-${version}.tgz`);
    await packExtension();
    cpSync(vsixPath, join(target, `open-unions-${version}.vsix`));
    await buildPlayground();
    run(`tar -czf release/playground-${version}.tgz ${basename(playgroundDirectory)}`, dirname(target));

    const getHash = (name: string): string =>
        createHash("sha256")
            .update(readFileSync(join(target, name)))
            .digest("hex");
    const sums = readdirSync(target).map(name => `${getHash(name)}  ${name}\n`);
    writeFileSync(join(target, "SHA256SUMS"), sums.join(""));
    console.log(`built/release:\n${sums.join("")}`);
});
