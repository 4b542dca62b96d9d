// Usage: hereby build [--upstream=VERSION]
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildFork, readManifest, repositoryRoot } from "../src/patch/build.ts";
import { main } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";
import { buildServer } from "./support/serverPackage.ts";

/** Gives a build outside the root the rest of the package, under its own upstream's version. */
function completePackage(directory: string, version: string): void {
    const manifest = { ...readManifest(repositoryRoot), version, scripts: undefined, devDependencies: undefined };
    for (const name of manifest.files) {
        if (name !== "lib" && name !== "ThirdPartyNoticeText.txt")
            cpSync(join(repositoryRoot, name), join(directory, name), { recursive: true });
    }
    writeFileSync(join(directory, "package.json"), `${JSON.stringify(manifest, undefined, 4)}\n`);
}

await main(async () => {
    const { values } = parseArgs({ options: { upstream: { type: "string" } }, strict: false });
    const { stock, fork, version } = getPackages(values.upstream as string | undefined);
    const forkVersion = await buildFork(stock, fork);
    if (fork !== repositoryRoot) completePackage(fork, version);
    else await buildServer();
    // Not on standard output, where `npm pack` prints the name of the tarball.
    console.error(`Built typescript-open-unions ${forkVersion} on TypeScript ${version}.`);
});
