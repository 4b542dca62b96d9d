// Usage: hereby build [--upstream=VERSION]
// What is slow to load is imported where it is used, so that a build with nothing to do ends at once.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parseArgs } from "node:util";
import type { PlatformData } from "../src/patch/build.ts";
import { readManifest, repositoryRoot } from "../src/patch/manifest.ts";
import { main } from "./support/main.ts";
import { getPackages, type Packages } from "./support/packages.ts";
import { getBuiltProposal } from "./support/proposals.ts";
import { runUnlessUpToDate } from "./support/upToDate.ts";

const installed = ["package-lock.json", "node_modules/.package-lock.json"];
const copied = readManifest(repositoryRoot).files.filter(name => name !== "lib" && name !== "ThirdPartyNoticeText.txt");

/** Gives a build outside the root the rest of the package, under its own upstream's version. */
function completePackage(directory: string, version: string): void {
    const manifest = {
        ...readManifest(repositoryRoot),
        version,
        private: undefined,
        scripts: undefined,
        devDependencies: undefined,
    };
    for (const name of copied) cpSync(join(repositoryRoot, name), join(directory, name), { recursive: true });
    writeFileSync(join(directory, "package.json"), `${JSON.stringify(manifest, undefined, 4)}\n`);
}

async function getPlatformData({ stock, fork }: Packages): Promise<PlatformData> {
    const { build } = await import("esbuild");
    const { metafile } = await build({
        absWorkingDir: repositoryRoot,
        entryPoints: ["src/platform/builtInValues.ts"],
        bundle: true,
        packages: "external",
        format: "esm",
        write: false,
        metafile: true,
        logLevel: "error",
    });
    const path = join(fork, "built/platform.json");
    const inputs = [...Object.keys(metafile.inputs), "src/platform", "src/patch/build.ts", ...installed];
    await runUnlessUpToDate({ inputs, outputs: [path], stamp: `${path}.stamp` }, async () => {
        const { makePlatformData } = await import("../src/patch/build.ts");
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, JSON.stringify(await makePlatformData(stock)));
    });
    return JSON.parse(readFileSync(path, "utf8")) as PlatformData;
}

await main(async () => {
    const { values } = parseArgs({
        options: { upstream: { type: "string" }, proposal: { type: "string" } },
        strict: false,
    });
    const packages = getPackages(values.upstream as string | undefined);
    if (values.proposal !== undefined) {
        const directory = await getBuiltProposal(`${values.proposal}`, packages);
        return console.error(`Built the proposal in ${relative(repositoryRoot, directory)}.`);
    }
    const { stock, fork, version } = packages;
    const isRoot = fork === repositoryRoot;
    const step = {
        inputs: [
            "src",
            "scripts/build.ts",
            "scripts/support",
            "docs/server.md",
            "package.json",
            ...copied,
            ...installed,
        ],
        outputs: isRoot
            ? ["lib", "ThirdPartyNoticeText.txt", "built/server"]
            : ["lib", "bin", "package.json"].map(name => join(fork, name)),
        stamp: join(fork, "built/build.stamp"),
    };
    await runUnlessUpToDate(step, async () => {
        const { buildFork } = await import("../src/patch/build.ts");
        await buildFork(stock, fork, await getPlatformData(packages));
        if (isRoot) await (await import("./support/serverPackage.ts")).buildServer();
        else completePackage(fork, version);
    });
    const built = JSON.parse(readFileSync(join(fork, "lib/open-unions.json"), "utf8")) as { version: string };
    // Not on standard output, where `npm pack` prints the name of the tarball.
    console.error(`Built typescript-open-unions ${built.version} on TypeScript ${version}.`);
});
