import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryHooks, tscHooks } from "./hooks/index.ts";
import { readManifest, repositoryRoot, sourceDirectory } from "./manifest.ts";
import { getNotice, patchBundles } from "./patchBundles.ts";
import { BuildError } from "./problems.ts";
import { getTableItems, type Proposal } from "./proposal.ts";
import { getSourceMapPath, type SectionMap } from "./sourceLines.ts";
import { getUpstreamVersion } from "./versions.ts";

/** The built-in values, and the licences of their data. */
export interface PlatformData {
    readonly json: string;
    readonly licences: string;
}

export async function makePlatformData(stockDirectory: string): Promise<PlatformData> {
    // Its tables take half a second to load, and most builds have the result already.
    const { makeBuiltInValues } = await import("../platform/builtInValues.ts");
    const { getLicencesOfValues } = await import("../platform/dataPackages.ts");
    const json = JSON.stringify(makeBuiltInValues(readStock(stockDirectory, "lib.dom.d.ts")));
    return { json, licences: getLicencesOfValues() };
}

/** Builds `lib/` in `packageDirectory` from the stock package in `stockDirectory`. Returns the fork's version. */
export async function buildFork(
    stockDirectory: string,
    packageDirectory: string,
    platform?: PlatformData,
): Promise<string> {
    const upstream = getUpstreamVersion(readManifest(stockDirectory).version);
    const { json, licences } = platform ?? (await makePlatformData(stockDirectory));
    const { texts, forkVersion, sectionMap } = await patchBundles(
        [
            { name: "typescript.js", text: readStock(stockDirectory, "typescript.js"), hooks: libraryHooks },
            { name: "_tsc.js", text: readStock(stockDirectory, "_tsc.js"), hooks: tscHooks },
        ],
        {
            codeDirectory: sourceDirectory,
            upstream,
            release: readManifest(repositoryRoot).openUnions.version,
            builtInValues: json,
        },
    );
    const files = new Map(texts)
        .set("typescript.d.ts", addDeclarations(readStock(stockDirectory, "typescript.d.ts"), forkVersion))
        .set("open-unions.json", `${JSON.stringify({ version: forkVersion, upstream: upstream.version })}\n`);
    writeLib(stockDirectory, packageDirectory, files, sectionMap);
    const notice = readFileSync(join(stockDirectory, "ThirdPartyNoticeText.txt"), "utf8");
    writeFileSync(join(packageDirectory, "ThirdPartyNoticeText.txt"), `${notice}\n${licences}`);
    return forkVersion;
}

/** Makes `packageDirectory` a copy of stock with the proposal alone, whose code is in `codeDirectory`. */
export async function buildProposal(
    stockDirectory: string,
    packageDirectory: string,
    codeDirectory: string,
    proposal: Proposal,
): Promise<void> {
    const upstream = getUpstreamVersion(readManifest(stockDirectory).version);
    const { texts, sectionMap } = await patchBundles(
        [
            {
                name: "typescript.js",
                text: readStock(stockDirectory, "typescript.js"),
                hooks: proposal.hooks,
                tableItems: getTableItems(proposal),
            },
        ],
        { codeDirectory, upstream, release: "proposal", builtInValues: "" },
    );
    // So one set of hooks serves `tsc` too, whose own bundle lacks the editor's functions.
    const tsc = 'const ts = require("./typescript.js");\nts.executeCommandLine(ts.sys, ts.noop, ts.sys.args);\n';
    writeLib(stockDirectory, packageDirectory, new Map(texts).set("_tsc.js", tsc), sectionMap);
    for (const name of ["bin", "package.json"])
        cpSync(join(stockDirectory, name), join(packageDirectory, name), { recursive: true });
}

function readStock(stockDirectory: string, name: string): string {
    return readFileSync(join(stockDirectory, "lib", name), "utf8");
}

/** Staged beside the target and then renamed, so that a build that is cut short leaves the previous lib whole. */
function writeLib(
    stockDirectory: string,
    packageDirectory: string,
    files: ReadonlyMap<string, string>,
    sectionMap: SectionMap,
): void {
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
    writeFileSync(getSourceMapPath(packageDirectory), JSON.stringify(sectionMap));
}

/** Puts the body of the `declare module` block in `publicApi.ts` at the end of upstream's `ts` namespace. */
function addDeclarations(stock: string, forkVersion: string): string {
    const api = readFileSync(join(sourceDirectory, "publicApi.ts"), "utf8").replaceAll("\r\n", "\n");
    const end = stock.lastIndexOf("}\nexport = ts;");
    if (end < 0) throw new BuildError("typescript.d.ts does not end with the `ts` namespace. Nothing was written.");
    return (
        stock.slice(0, end).replace("*/", `*/${getNotice(forkVersion)}`) +
        api.slice(api.indexOf("{\n", api.indexOf("declare module")) + 2, api.lastIndexOf("}")) +
        stock.slice(end)
    );
}
