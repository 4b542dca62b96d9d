// `open-unions-check` against stock's `tsc --noEmit`, in CPU time.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { probe } from "./projects.ts";
import { createSamples, inTurn, printHeading, printRatios } from "./table.ts";

export function benchCheck(packages: Packages, rounds: number): void {
    printHeading(
        "CPU time of a whole project",
        "`tsc --noEmit`",
        "`open-unions-check`",
        "Ratio (quartiles)",
        "`tsc` ÷ `tsc`",
    );
    const projects = prepareMuiProjects();
    for (const [name, cwd] of [
        ["material-react-table", projects.table],
        ["@refinedev/mui", projects.refine],
    ]) {
        const seconds = createSamples();
        for (let turn = 0; turn < rounds; turn++) {
            for (const side of inTurn(turn)) {
                showProgress(`Check of ${name}: turn ${turn + 1} of ${rounds}, ${side}`);
                const command =
                    side === "fork"
                        ? [join(repositoryRoot, "bin/open-unions-check")]
                        : [join(packages.stock, "bin/tsc"), "--noEmit"];
                const env = { ...process.env, BENCH_REPORT_PEAK: "1" };
                const { status, stderr } = spawnSync(process.execPath, ["--require", probe, ...command], {
                    cwd,
                    env,
                    encoding: "utf8",
                });
                const cpu = /^cpu (\d+)$/m.exec(stderr);
                if (!cpu || (side === "fork" && status! > 1)) throw new Error(`The check failed. ${stderr}`);
                seconds[side].push(Number(cpu[1]) / 1e6);
            }
        }
        endProgress();
        printRatios(`\`${name}\``, "s", seconds);
    }
}
