// The worst case: the CPU time of requests at every name and string of some heavy real files.
import { join } from "node:path";
import ts from "typescript";
import { findAll } from "../../src/patch/bundle.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { heavyFiles, listStrings, parseFile, readInTurn, worstForHover } from "./heavyFiles.ts";
import {
    append,
    createMeasure,
    getLocation,
    printResults,
    type Results,
    type Servers,
    withServers,
} from "./heavyRequests.ts";
import { sides } from "./table.ts";

/** A request after an edit checks much of MUI again, so only a few strings of each file are asked about. */
const editsPerRound = 2;

interface Sweep {
    readonly results: Results;
    /** Hovers on a property name in an `sx` or `style` object that takes suggestions, and how many had their line. */
    readonly styleHovers: { asked: number; withLine: number };
}

export async function benchSweep(packages: Packages, rounds: number): Promise<void> {
    const sweep: Sweep = { results: new Map(), styleHovers: { asked: 0, withLine: 0 } };
    const projects = prepareMuiProjects();
    let dropped = 0;
    for (const name of ["refine", "table"] as const) {
        dropped += await withServers(packages, async servers => {
            for (const file of heavyFiles[name])
                await sweepFile(servers, join(projects[name], "src", file), rounds, sweep);
        });
    }
    for (const file of worstForHover)
        dropped += await withServers(packages, servers =>
            hoverFirst(servers, join(projects.table, "src", file), sweep),
        );
    endProgress();
    printResults("Work on heavy files", sweep.results);
    const { withLine, asked } = sweep.styleHovers;
    console.log(`\n${withLine} of ${asked} names in \`sx\` and \`style\` objects have a hover line.`);
    console.log(`${dropped} checkers were dropped.`);
}

/** As one reads a file: hover over every name before any list. Then comes an edit, and all of it again. */
export async function benchReading(packages: Packages, rounds: number): Promise<void> {
    const results: Results = new Map();
    const sources = readInTurn.map(file => parseFile(join(prepareMuiProjects().table, "src", file)));
    const read = async (servers: Servers, source: ts.SourceFile, when: string): Promise<void> => {
        const measure = createMeasure(servers, source, results);
        await append(servers, source, " ");
        for (const side of sides) await servers[side].request("semanticDiagnosticsSync", { file: source.fileName });
        const names = findAll(source, ts.isIdentifier).map(name => name.getStart());
        await measure(`${when} hovers`, "quickinfo", names);
        await measure(`${when} lists`, "completionInfo", listStrings(source.fileName));
    };
    let dropped = 0;
    for (let round = 0; round < rounds; round++) {
        dropped += await withServers(packages, async servers => {
            for (const source of sources) {
                for (const side of sides) await servers[side].open(source.fileName);
                for (const when of ["First", "Later"]) await read(servers, source, when);
            }
        });
    }
    endProgress();
    printResults("Reading two heavy files", results);
    console.log(`\n${dropped} checkers were dropped.`);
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
    await createMeasure(servers, source, sweep.results)("Hover over every name, before any list", "quickinfo", names);
}

async function sweepFile(servers: Servers, file: string, rounds: number, sweep: Sweep): Promise<void> {
    const { styleHovers } = sweep;
    const source = parseFile(file);
    const locate = (position: number): ts.server.protocol.FileLocationRequestArgs => getLocation(source, position);
    const measure = createMeasure(servers, source, sweep.results);
    const askAll = (ask: (server: TsServer) => Promise<unknown>): Promise<unknown> =>
        Promise.all(sides.map(side => ask(servers[side])));
    const edit = (): Promise<void> => append(servers, source, " ");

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
