// What values cost where they offer nothing: the fork with them, against the fork without.
import { dirname, join } from "node:path";
import { corpusOptions, writeFile } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { benchDirectory } from "./projects.ts";
import { Session } from "./session.ts";
import {
    createSamples,
    inTurn,
    printHeading,
    printRatios,
    printRow,
    quantile,
    type Samples,
    type Side,
} from "./table.ts";

const source = `import { createHash } from "node:crypto";
import "./library";
export type Mode = "fast" | "slow";
export function watch(input: HTMLInputElement, title: string) {
    input.addEventListener("keydown", event => {
        if (event.key === "Enter") input.style.display = "none";
    });
    input.setAttribute("role", createHash("sha256").digest("hex"));
    input.classList.add("/*plainString*/", /*argument*/title);
    return input./*dot*/value;
}
/*edit*/
`;

const requests: Record<string, (session: Session) => Promise<unknown>> = {
    "List in a plain string": session => session.server.complete(session.at("plainString")),
    "List after a dot": session => session.ask("completionInfo", "dot"),
    "Hover on plain `string`": session => session.ask("quickinfo", "argument"),
    "Diagnostics": session => session.getDiagnostics(),
};

const startsPerRound = 6;
const turnsPerStart = 8;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const library = range(300)
    .map(index => `export function send${index}(options: { how: string }): void;`)
    .join("\n");

/** It names a type of the file that is typed in. Each entry has a helper, which builds on the one before. */
function getEntries(count: number): string {
    const helpers = range(count).map(
        index =>
            `type How${index} = "v${index}" | ${index % 10 ? `How${index - 1}` : 'import("./main").Mode | string'};`,
    );
    const entries = range(count).map(index => `function send${index % 300}(options: { how: How${index} }): void;`);
    return `${helpers.join("\n")}\ndeclare module "./library" {\n${entries.join("\n")}\n}\n`;
}

function prepareFile(name: string, valuesFile: string): string {
    const directory = join(benchDirectory, `values-${name}`);
    writeFile(join(directory, "tsconfig.json"), { compilerOptions: { ...corpusOptions, types: ["node"] } });
    writeFile(join(directory, "main.ts"), source);
    writeFile(join(directory, "library.d.ts"), library);
    writeFile(join(directory, ".open-unions.d.ts"), valuesFile);
    return join(directory, "main.ts");
}

export async function benchBuiltIns(packages: Packages, rounds: number): Promise<void> {
    printHeading("Where no built-in value applies", "Off", "On", "On ÷ off (quartiles)", "Off ÷ off");
    await compare(packages, rounds, prepareFile("off", "// @no-built-in-values\n"), prepareFile("none", ""));
}

export async function benchValuesFile(packages: Packages, rounds: number): Promise<void> {
    printHeading("Where no entry applies", "No entries", "300 entries", "300 ÷ none (quartiles)", "None ÷ none");
    await compare(packages, rounds, prepareFile("none", ""), prepareFile("many", getEntries(300)));

    printHeading("Saving the values file", "Before", "After", "Ratio");
    const session = await Session.start(packages, "fork", prepareFile("saved", ""));
    let saves = 0;
    const save = async (entries: number): Promise<number> => {
        writeFile(join(dirname(session.file), ".open-unions.d.ts"), `${getEntries(entries)}// ${++saves}`);
        const start = performance.now();
        await requests["List in a plain string"](session);
        return performance.now() - start;
    };
    const repeat = async (times: number, entries: number): Promise<number> => {
        const samples: number[] = [];
        while (samples.length < times) samples.push(await save(entries));
        return quantile(samples, 0.5);
    };
    const getHeap = async (): Promise<number> => (await session.server.request<number>("liveHeap", {}))! / 2 ** 20;
    const print = (work: string, unit: string, before: number, after: number): void =>
        printRow(
            work,
            `${before.toFixed(1)} ${unit}`,
            `${after.toFixed(1)} ${unit}`,
            `${(after / before).toFixed(2)}×`,
        );
    try {
        await repeat(100, 10);
        const heap = await getHeap();
        await repeat(900, 10);
        print("The live heap, after 100 saves and after 1,000", "MB", heap, await getHeap());
        print("A save and a list, with 300 entries and with 3,000", "ms", await repeat(9, 300), await repeat(9, 3000));
    } finally {
        await session.server.close();
    }
}

/** The sides that are stock in the other tables are the fork on the file `base`. */
async function compare(packages: Packages, rounds: number, base: string, withValues: string): Promise<void> {
    const results = new Map<string, Samples>();
    const measure = async (work: string, side: Side, run: () => Promise<unknown>): Promise<void> => {
        const start = performance.now();
        await run();
        if (!results.has(work)) results.set(work, createSamples());
        results.get(work)![side].push(performance.now() - start);
    };
    for (let start = 0; start < rounds * startsPerRound; start++) {
        showProgress(`Values: start ${start + 1} of ${rounds * startsPerRound}`);
        const sessions = new Map<Side, Session>();
        try {
            for (const side of inTurn(start)) {
                const session = await Session.start(packages, "fork", side === "fork" ? withValues : base);
                sessions.set(side, session);
                await measure("The first list after loading", side, () => requests["List in a plain string"](session));
            }
            for (let turn = 0; turn < turnsPerStart; turn++) {
                for (const [work, ask] of Object.entries(requests)) {
                    for (const side of inTurn(turn)) {
                        const session = sessions.get(side)!;
                        await measure(`${work}, after an edit`, side, () => session.type().then(() => ask(session)));
                    }
                }
            }
        } finally {
            await Promise.all([...sessions.values()].map(({ server }) => server.close()));
        }
    }
    endProgress();
    for (const [work, samples] of results) printRatios(work, "ms", samples);
}
