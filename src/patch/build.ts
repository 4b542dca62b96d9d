import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { getLicencesOfValues, makeBuiltInValues } from "../platform/builtInValues.ts";
import { libraryHooks, tscHooks } from "./hooks/index.ts";
import { patchBundles } from "./patchBundles.ts";
import { BuildError } from "./problems.ts";
import { getUpstreamVersion } from "./versions.ts";

const sourceDirectory = dirname(dirname(fileURLToPath(import.meta.url)));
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

/** Builds `lib/` in `packageDirectory` from the stock package in `stockDirectory`. Returns the fork's version. */
export async function buildFork(stockDirectory: string, packageDirectory: string): Promise<string> {
    const upstream = getUpstreamVersion(readManifest(stockDirectory).version);
    const readStock = (name: string): string => readFileSync(join(stockDirectory, "lib", name), "utf8");
    const { texts, forkVersion } = await patchBundles(
        [
            { name: "typescript.js", text: readStock("typescript.js"), hooks: libraryHooks },
            { name: "_tsc.js", text: readStock("_tsc.js"), hooks: tscHooks },
        ],
        {
            sourceDirectory,
            upstream,
            release: readManifest(repositoryRoot).openUnions.version,
            builtInValues: JSON.stringify(makeBuiltInValues(readStock("lib.dom.d.ts"))),
        },
    );
    const files = new Map(texts)
        .set("typescript.d.ts", addDeclarations(readStock("typescript.d.ts")))
        .set("open-unions.json", `${JSON.stringify({ version: forkVersion, upstream: upstream.version })}\n`);

    // Staged beside the target and then renamed, so that a build that is cut short leaves the previous lib whole.
    mkdirSync(join(packageDirectory, "built"), { recursive: true });
    const staging = mkdtempSync(join(packageDirectory, "built", "staging-"));
    try {
        const lib = join(packageDirectory, "lib");
        cpSync(join(stockDirectory, "lib"), join(staging, "new"), { recursive: true });
        for (const [name, text] of files) writeFileSync(join(staging, "new", name), text);
        if (existsSync(lib)) renameSync(lib, join(staging, "old"));
        renameSync(join(staging, "new"), lib);
    } finally {
        rmSync(staging, { recursive: true, force: true });
    }
    const notice = readFileSync(join(stockDirectory, "ThirdPartyNoticeText.txt"), "utf8");
    writeFileSync(join(packageDirectory, "ThirdPartyNoticeText.txt"), `${notice}\n${getLicencesOfValues()}`);
    return forkVersion;
}

/** Puts the body of the `declare module` block in `publicApi.ts` at the end of upstream's `ts` namespace. */
function addDeclarations(stock: string): string {
    const api = readFileSync(join(sourceDirectory, "publicApi.ts"), "utf8").replaceAll("\r\n", "\n");
    const end = stock.lastIndexOf("}\nexport = ts;");
    if (end < 0) throw new BuildError("typescript.d.ts does not end with the `ts` namespace. Nothing was written.");
    return (
        stock.slice(0, end) +
        api.slice(api.indexOf("{\n", api.indexOf("declare module")) + 2, api.lastIndexOf("}")) +
        stock.slice(end)
    );
}
