// The worst case: the CPU time of requests at every name and string of some heavy real files. It reads Linux's /proc.
import { join } from "node:path";
import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { heavyFiles, listStrings, parseFile, worstForHover } from "./heavyFiles.ts";
import { getCpuSeconds } from "./processes.ts";
import { createSamples, inTurn, printHeading, printRow, quantile, type Samples, type Side, sides } from "./table.ts";

/** A request after an edit checks much of MUI again, so only a few strings of each file are asked about. */
const editsPerRound = 2;

interface Result {
    /** Milliseconds until each answer. */
    readonly waits: Samples;
    readonly cpuSeconds: Record<Side, number>;
}

interface Sweep {
    readonly results: Map<string, Result>;
    /** Hovers on a property name in an `sx` or `style` object that takes suggestions, and how many had their line. */
    readonly styleHovers: { asked: number; withLine: number };
}

type Servers = Record<Side, TsServer>;

export async function benchSweep(packages: Packages, rounds: number): Promise<void> {
    const sweep: Sweep = { results: new Map(), styleHovers: { asked: 0, withLine: 0 } };
    const projects = prepareMuiProjects();
    for (const name of ["refine", "table"] as const) {
        await withServers(packages, async servers => {
            for (const file of heavyFiles[name])
                await sweepFile(servers, join(projects[name], "src", file), rounds, sweep);
        });
    }
    for (const file of worstForHover)
        await withServers(packages, servers => hoverFirst(servers, join(projects.table, "src", file), sweep));
    endProgress();
    printResults(sweep);
}

async function withServers(packages: Packages, use: (servers: Servers) => Promise<void>): Promise<void> {
    const start = (side: Side): TsServer =>
        new TsServer(side === "fork" ? packages.fork : packages.stock, { nodeArgs: ["--max-old-space-size=4096"] });
    const servers = Object.fromEntries(sides.map(side => [side, start(side)])) as Servers;
    try {
        await use(servers);
    } finally {
        await Promise.all(sides.map(side => servers[side].close()));
    }
}

function getLocation(source: ts.SourceFile, position: number): ts.server.protocol.FileLocationRequestArgs {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { file: source.fileName, line: line + 1, offset: character + 1 };
}

/** Asks each server at all the positions, and adds the cost to the row that `work` names. */
type Measure = (work: string, command: string, positions: readonly number[]) => Promise<void>;

function createMeasure(servers: Servers, source: ts.SourceFile, { results }: Sweep): Measure {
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

/** No list has warmed the side checkers, so the hovers pay for reading the libraries. */
async function hoverFirst(servers: Servers, file: string, sweep: Sweep): Promise<void> {
    const source = parseFile(file);
    for (const side of sides) {
        await servers[side].open(file);
        await servers[side].request("semanticDiagnosticsSync", { file });
        await servers[side].request("suggestionDiagnosticsSync", { file });
    }
    const names = findAll(source, ts.isIdentifier).map(name => name.getStart());
    await createMeasure(servers, source, sweep)("Hover over every name, before any list", "quickinfo", names);
}

async function sweepFile(servers: Servers, file: string, rounds: number, sweep: Sweep): Promise<void> {
    const { styleHovers } = sweep;
    const source = parseFile(file);
    const locate = (position: number): ts.server.protocol.FileLocationRequestArgs => getLocation(source, position);
    const measure = createMeasure(servers, source, sweep);
    const askAll = (ask: (server: TsServer) => Promise<unknown>): Promise<unknown> =>
        Promise.all(sides.map(side => ask(servers[side])));
    const edit = async (): Promise<void> => {
        await askAll(server => server.edit(file, locate(source.end), 0, " "));
        // The new program is made here, and not in the request that is timed.
        await askAll(server => server.request("syntacticDiagnosticsSync", { file }));
    };

    const names = findAll(source, ts.isIdentifier).map(name => name.getStart());
    const styles = findAll(source, ts.isPropertyAssignment).filter(isInStyle);
    await askAll(server => server.open(file));
    await edit();
    await measure("The first list in a file", "completionInfo", [
        styles[0]?.initializer.getStart() ?? listStrings(file)[0],
    ]);
    for (const state of ["first time", "warm"]) {
        await edit();
        await measure("Semantic diagnostics", "semanticDiagnosticsSync", [0]);
        await measure("Hints", "suggestionDiagnosticsSync", [0]);
        await measure(`Hover over every name, ${state}`, "quickinfo", names);
        await measure(`List in every string, ${state}`, "completionInfo", listStrings(file));
        await measure(
            `Signature help in every call, ${state}`,
            "signatureHelp",
            findAll(source, ts.isCallExpression).map(call => call.arguments.pos),
        );
    }
    for (const { name } of styles) {
        const hover = await servers.fork.request<ts.server.protocol.QuickInfoResponseBody>(
            "quickinfo",
            locate(name.getStart()),
        );
        styleHovers.asked++;
        if (JSON.stringify(hover?.documentation).includes("Suggestions")) styleHovers.withLine++;
    }
    for (const position of listStrings(file, editsPerRound * rounds)) {
        await edit();
        await measure("List in a string, after an edit", "completionInfo", [position]);
    }
    // With this line, the file declares something for all others, and each edit starts the side checkers afresh.
    await askAll(server => server.edit(file, locate(source.end), 0, "declare global {}"));
    for (const position of listStrings(file, rounds)) {
        await edit();
        await measure("The same, where no checker can be kept", "completionInfo", [position]);
    }
    await askAll(server => server.request("updateOpen", { closedFiles: [file] }));
}

function isInStyle(property: ts.PropertyAssignment): boolean {
    const attribute = ts.findAncestor(property, ts.isJsxAttribute);
    return /^(sx|style)$/.test(attribute?.name.getText() ?? "");
}

function printResults({ results, styleHovers }: Sweep): void {
    const describeExtra = (waits: Samples, side: Side): string => {
        const extra = waits[side].map((wait, index) => wait - waits.stock[index]);
        return `${[0.5, 0.99, 1].map(share => quantile(extra, share).toFixed(0)).join(", ")} ms`;
    };
    printHeading(
        "Work on heavy files",
        "Requests",
        "Stock's median wait",
        "CPU: fork ÷ stock",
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
    console.log(
        `\n${styleHovers.withLine} of ${styleHovers.asked} names in \`sx\` and \`style\` objects have a hover line.`,
    );
}
