// Usage: hereby runtests [--tests=PATTERN] [--upstream=VERSION]
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { localDirectory } from "./support/baselineFiles.ts";
import { main } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";

/** Each job holds two compilers, and starts more. */
const mostJobs = 4;

await main(() => {
    const { values, positionals } = parseArgs({
        options: { tests: { type: "string" }, upstream: { type: "string" }, parallel: { type: "boolean" } },
        allowPositionals: true,
    });
    rmSync(localDirectory, { recursive: true, force: true });
    const mocha = [
        "node_modules/mocha/bin/mocha.js",
        "--fail-zero",
        `--timeout=${process.env.RUNS ? 0 : 180_000}`,
        `--reporter=${values.tests ? "spec" : "dot"}`,
        ...(values.tests ? [`--grep=${values.tests}`] : []),
        ...(values.parallel ? ["--parallel", `--jobs=${Math.min(availableParallelism(), mostJobs)}`] : []),
    ];
    const env = { ...process.env, UPSTREAM: getPackages(values.upstream).version };
    process.exitCode =
        spawnSync(process.execPath, ["--import", "tsx/esm", ...mocha, ...positionals], { stdio: "inherit", env })
            .status ?? 1;
});
