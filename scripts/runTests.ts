// Usage: hereby runtests [--tests=PATTERN] [--upstream=VERSION]
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { listFiles, localDirectory } from "./support/baselineFiles.ts";
import { main } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";
import { repositoryRoot } from "../src/patch/manifest.ts";
import { proposalsDirectory, listProposals } from "./support/proposals.ts";

/** Each job holds two compilers, and starts more. */
const mostJobs = 4;

/** The one test file that runs the case or the proposal of exactly that name. Loading all the others takes seconds. */
function findTestFile(name: string): string | undefined {
    const isNamed = (file: string): boolean =>
        [file, file.replace(/\.tsx?$/, "")].some(path => `/${path}`.endsWith(`/${name}`));
    const isProposal = (proposal: string): boolean =>
        isNamed(`proposals/${proposal}`) || listFiles(join(proposalsDirectory, proposal, "cases")).some(isNamed);
    const files = [
        ...(listFiles(join(repositoryRoot, "tests/cases")).some(isNamed) ? ["cases"] : []),
        ...(listProposals().some(isProposal) ? ["proposals"] : []),
    ];
    return files.length === 1 ? `tests/harness/${files[0]}.test.ts` : undefined;
}

await main(() => {
    const { values, positionals } = parseArgs({
        options: { tests: { type: "string" }, upstream: { type: "string" }, parallel: { type: "boolean" } },
        allowPositionals: true,
    });
    rmSync(localDirectory, { recursive: true, force: true });
    const isTestSuite = positionals.some(pattern => pattern.includes("harness"));
    const only = isTestSuite && values.tests ? findTestFile(values.tests) : undefined;
    // In a parallel run, mocha counts each file in which the pattern picks no test as a failure.
    const isParallel = values.parallel && !values.tests;
    const mocha = [
        "node_modules/mocha/bin/mocha.js",
        "--fail-zero",
        `--timeout=${process.env.RUNS ? 0 : 180_000}`,
        `--reporter=${values.tests ? "spec" : "dot"}`,
        ...(values.tests ? [`--grep=${values.tests}`] : []),
        ...(isParallel ? ["--parallel", `--jobs=${Math.min(availableParallelism(), mostJobs)}`] : []),
    ];
    const env = { ...process.env, UPSTREAM: getPackages(values.upstream).version };
    process.exitCode =
        spawnSync(process.execPath, ["--import", "tsx/esm", ...mocha, ...(only ? [only] : positionals)], {
            stdio: "inherit",
            env,
        }).status ?? 1;
});
