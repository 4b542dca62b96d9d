// What the built-in values cost where they offer nothing: the fork with them on, against the fork with them off.
import { join } from "node:path";
import { corpusOptions, writeFile } from "../support/corpora.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { benchDirectory } from "./projects.ts";
import { Session } from "./session.ts";
import { createSamples, inTurn, printHeading, printRatios, type Samples, type Side } from "./table.ts";

const source = `import { createHash } from "node:crypto";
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

/** The sides that are stock in the other tables are the fork with the values off. */
function prepareFile(side: Side): string {
    const directory = join(benchDirectory, side === "fork" ? "built-ins-on" : "built-ins-off");
    writeFile(join(directory, "tsconfig.json"), { compilerOptions: { ...corpusOptions, types: ["node"] } });
    writeFile(join(directory, "main.ts"), source);
    if (side !== "fork") writeFile(join(directory, ".open-unions.d.ts"), "// @no-built-in-values\n");
    return join(directory, "main.ts");
}

export async function benchBuiltIns(packages: Packages, rounds: number): Promise<void> {
    const results = new Map<string, Samples>();
    const measure = async (work: string, side: Side, run: () => Promise<unknown>): Promise<void> => {
        const start = performance.now();
        await run();
        if (!results.has(work)) results.set(work, createSamples());
        results.get(work)![side].push(performance.now() - start);
    };
    for (let start = 0; start < rounds * startsPerRound; start++) {
        showProgress(`Built-in values: start ${start + 1} of ${rounds * startsPerRound}`);
        const sessions = new Map<Side, Session>();
        try {
            for (const side of inTurn(start)) {
                const session = await Session.start(packages, "fork", prepareFile(side));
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
    printHeading("Where no built-in value applies", "Off", "On", "On ÷ off (quartiles)", "Off ÷ off");
    for (const [work, samples] of results) printRatios(work, "ms", samples);
}
