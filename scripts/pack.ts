// Usage: hereby pack [--upstream=VERSION]
import { spawnSync } from "node:child_process";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { main } from "./support/main.ts";
import { getPackages, getTarballName } from "./support/packages.ts";

await main(() => {
    const { fork, version } = getPackages(parseArgs({ options: { upstream: { type: "string" } } }).values.upstream);
    process.exitCode =
        spawnSync("npm pack --loglevel=warn", { cwd: fork, stdio: ["ignore", "ignore", "inherit"], shell: true })
            .status ?? 1;
    if (process.exitCode !== 0) return;
    renameSync(join(fork, `typescript-${version}.tgz`), join(repositoryRoot, getTarballName(version)));
    console.log(getTarballName(version));
});
