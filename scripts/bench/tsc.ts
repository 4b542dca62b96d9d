import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { benchDirectory, probe } from "./projects.ts";
import { createSamples, inTurn, printRatios } from "./table.ts";

export function benchTsc(packages: Packages, rounds: number): void {
    const [time, memory] = [createSamples(), createSamples()];
    const turns = 4 * rounds;
    const outputs = new Set<string>();
    for (let turn = 0; turn < turns; turn++) {
        for (const side of inTurn(turn)) {
            showProgress(`tsc: turn ${turn + 1} of ${turns}, ${side}`);
            const tsc = join(side === "fork" ? packages.fork : packages.stock, "bin/tsc");
            const start = performance.now();
            const { stdout, stderr } = spawnSync(process.execPath, ["--require", probe, tsc], {
                cwd: join(benchDirectory, "zod"),
                encoding: "utf8",
                env: { ...process.env, BENCH_REPORT_PEAK: "1" },
            });
            time[side].push((performance.now() - start) / 1000);
            const peak = /^peak (\d+)$/m.exec(stderr);
            if (!peak || outputs.add(stdout).size > 1)
                throw new Error(`tsc failed, or its output is not the same on each side. ${stderr}`);
            memory[side].push(Number(peak[1]) / 1024);
        }
    }
    endProgress();
    printRatios("`tsc` on zod's sources: time", "s", time);
    printRatios("`tsc` on zod's sources: peak memory", "MB", memory);
}
