// Times the same requests in each side's tsserver. It reads Linux's /proc.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type ts from "typescript";
import type { Packages } from "../support/packages.ts";
import { showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { getCpuSeconds } from "./processes.ts";
import { createSamples, inTurn, printHeading, printRow, quantile, type Samples, type Side, sides } from "./table.ts";

interface Result {
    /** Milliseconds until each answer. */
    readonly waits: Samples;
    readonly cpuSeconds: Record<Side, number>;
}

/** By the name of their row. */
export type Results = Map<string, Result>;

export type Servers = Record<Side, TsServer>;

/** The result is how often one of the fork's checkers met its budget, and so was dropped. */
export async function withServers(packages: Packages, use: (servers: Servers) => Promise<void>): Promise<number> {
    const logs = mkdtempSync(join(tmpdir(), "open-unions-bench-"));
    const start = (side: Side): TsServer =>
        new TsServer(side === "fork" ? packages.fork : packages.stock, {
            args: ["--logVerbosity", "terse", "--logFile", join(logs, side)],
            nodeArgs: ["--max-old-space-size=4096"],
        });
    const servers = Object.fromEntries(sides.map(side => [side, start(side)])) as Servers;
    try {
        await use(servers);
        return readFileSync(join(logs, "fork"), "utf8").split("stopped at its budget").length - 1;
    } finally {
        await Promise.all(sides.map(side => servers[side].close()));
        rmSync(logs, { recursive: true });
    }
}

/** Adds text at the file's end. The new program is made here, and not in a request that is timed. */
export async function append(servers: Servers, source: ts.SourceFile, text: string): Promise<void> {
    for (const side of sides) {
        await servers[side].edit(source.fileName, getLocation(source, source.end), 0, text);
        await servers[side].request("syntacticDiagnosticsSync", { file: source.fileName });
    }
}

export function getLocation(source: ts.SourceFile, position: number): ts.server.protocol.FileLocationRequestArgs {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { file: source.fileName, line: line + 1, offset: character + 1 };
}

/** Asks each server at all the positions, and adds the cost to the row that `work` names. */
type Measure = (work: string, command: string, positions: readonly number[]) => Promise<void>;

export function createMeasure(servers: Servers, source: ts.SourceFile, results: Results): Measure {
    return async (work, command, positions) => {
        showProgress(`${work}: ${source.fileName}`);
        const result = results.get(work) ?? {
            waits: createSamples(),
            cpuSeconds: { "stock": 0, "stock again": 0, "fork": 0 },
        };
        results.set(work, result);
        for (const side of inTurn(result.waits.fork.length)) {
            result.cpuSeconds[side] -= getCpuSeconds(servers[side].pid);
            for (const position of positions) {
                const start = performance.now();
                await servers[side].request(command, getLocation(source, position));
                result.waits[side].push(performance.now() - start);
            }
            result.cpuSeconds[side] += getCpuSeconds(servers[side].pid);
        }
    };
}

export function printResults(title: string, results: Results): void {
    const describeExtra = (waits: Samples, side: Side): string => {
        const extra = waits[side].map((wait, index) => wait - waits.stock[index]);
        return `${[0.5, 0.99, 1].map(share => quantile(extra, share).toFixed(0)).join(", ")} ms`;
    };
    printHeading(
        title,
        "Requests",
        "Stock's median wait",
        "CPU: drop-in ÷ stock",
        "Stock ÷ stock",
        "Extra wait: median, 99th, worst",
        "The same for stock again",
    );
    for (const [work, { waits, cpuSeconds }] of results) {
        const describeRatio = (side: Side): string =>
            cpuSeconds.stock < 0.2 ? "too short" : `${(cpuSeconds[side] / cpuSeconds.stock).toFixed(2)}×`;
        printRow(
            work,
            `${waits.fork.length}`,
            `${quantile(waits.stock, 0.5).toFixed(0)} ms`,
            describeRatio("fork"),
            describeRatio("stock again"),
            describeExtra(waits, "fork"),
            describeExtra(waits, "stock again"),
        );
    }
}
