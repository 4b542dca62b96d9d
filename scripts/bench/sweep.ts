// The worst case: asks at every identifier and string of some heavy real files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";
import { getPositionsToAsk } from "../compare/positions.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { createSamples, inTurn, printHeading, printRow, quantile, type Samples, type Side, sides } from "./table.ts";

const samplesOfFiles = {
    refine: [
        "components/buttons/export/index.tsx",
        "components/breadcrumb/index.tsx",
        "components/crud/list/index.tsx",
    ],
    table: [
        "components/buttons/MRT_CopyButton.tsx",
        "components/head/MRT_TableHeadCell.tsx",
        "components/toolbar/MRT_TablePagination.tsx",
    ],
};

/** A request after an edit checks much of MUI again, so only a few positions of each file are asked about. */
const editsPerRound = 2;

type Results = Map<string, Samples>;
type Servers = Record<Side, TsServer>;

export async function benchSweep(packages: Packages, rounds: number): Promise<void> {
    const results: Results = new Map();
    const projects = prepareMuiProjects();
    for (const name of ["refine", "table"] as const) {
        const start = (side: Side): TsServer =>
            new TsServer(side === "fork" ? packages.fork : packages.stock, { nodeArgs: ["--max-old-space-size=4096"] });
        const servers = Object.fromEntries(sides.map(side => [side, start(side)])) as Servers;
        try {
            for (const file of samplesOfFiles[name])
                await sweepFile(servers, join(projects[name], "src", file), rounds, results);
        } finally {
            await Promise.all(sides.map(side => servers[side].close()));
        }
    }
    endProgress();
    printResults(results);
}

async function sweepFile(servers: Servers, file: string, rounds: number, results: Results): Promise<void> {
    const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
    const locate = (position: number): ts.server.protocol.FileLocationRequestArgs => {
        const { line, character } = source.getLineAndCharacterOfPosition(position);
        return { file, line: line + 1, offset: character + 1 };
    };
    const measure = async (work: string, command: string, position: number): Promise<void> => {
        showProgress(`${work}: ${file}`);
        const samples = results.get(work) ?? createSamples();
        results.set(work, samples);
        for (const side of inTurn(samples.fork.length)) {
            const start = performance.now();
            await servers[side].request(command, locate(position));
            samples[side].push(performance.now() - start);
        }
    };
    const edit = (): Promise<unknown> =>
        Promise.all(
            sides.map(async side => {
                await servers[side].edit(file, locate(source.end), 0, " ");
                // The new program is made here, and not in the request that is timed.
                await servers[side].request("syntacticDiagnosticsSync", { file });
            }),
        );

    const positions = getPositionsToAsk(source);
    const strings = findAll(source, ts.isStringLiteralLike).filter(({ parent }) => !ts.isImportDeclaration(parent));
    const work: [string, string, number[]][] = [
        ["Hover", "quickinfo", positions.hover],
        ["Signature help", "signatureHelp", positions["signature help"]],
        ["List in a string", "completionInfo", strings.map(literal => literal.getStart() + 1)],
    ];
    await Promise.all(sides.map(side => servers[side].open(file)));
    await edit();
    await measure("semantic", "semanticDiagnosticsSync", 0);
    await measure("hints", "suggestionDiagnosticsSync", 0);
    for (const [name, command, all] of work)
        for (const position of all) await measure(`${name}, warm`, command, position);
    for (const [name, command, all] of work) {
        const count = Math.min(all.length, editsPerRound * rounds);
        for (let index = 0; index < count; index++) {
            await edit();
            await measure(`${name}, after an edit`, command, all[Math.floor(((index + 0.5) * all.length) / count)]);
        }
    }
}

function printResults(results: Results): void {
    const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
    const getExtra = (samples: Samples, side: Side): number[] =>
        samples[side].map((value, index) => value - samples.stock[index]);
    const describe = (extra: readonly number[]): string =>
        `${[0.5, 0.99, 1].map(share => quantile(extra, share).toFixed(0)).join(", ")} ms`;
    printHeading(
        "Work on heavy files",
        "Requests",
        "Fork ÷ stock, in all",
        "Extra time: median, 99th, worst",
        "The same for stock again",
    );
    for (const [work, samples] of results) {
        if (work === "semantic" || work === "hints") continue;
        const ratio = `${(sum(samples.fork) / sum(samples.stock)).toFixed(2)}×`;
        printRow(
            work,
            `${samples.fork.length}`,
            ratio,
            describe(getExtra(samples, "fork")),
            describe(getExtra(samples, "stock again")),
        );
    }
    const [semantic, hints] = [results.get("semantic")!, results.get("hints")!];
    const shares = getExtra(hints, "fork").map((extra, index) => (100 * extra) / semantic.stock[index]);
    const ratio = `${(sum(semantic.fork) / sum(semantic.stock)).toFixed(2)}×`;
    printRow("Semantic diagnostics", `${shares.length}`, ratio, "", "");
    printRow(
        "Hints, as a share of those",
        `${shares.length}`,
        "",
        `median ${quantile(shares, 0.5).toFixed(1)}%, worst ${quantile(shares, 1).toFixed(1)}%`,
        "",
    );
}
