import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { openFiles } from "./projects.ts";
import { Session } from "./session.ts";
import { createSamples, inTurn, printRatios, type Side, sides } from "./table.ts";

export interface EditorWork {
    readonly name: string;
    readonly file: string;
    /** The file that stock gets, where that is another. */
    readonly stockFile?: string;
    /** Whether the request is repeated with no edit between. */
    readonly isWarm?: boolean;
    run(session: Session, side: Side): Promise<unknown>;
}

const warmUpTurns = 30;
const turnsPerRound = 30;

const ask =
    (command: string, position: string) =>
    (session: Session): Promise<void> =>
        session.ask(command, position);
const coldAndWarm = (name: string, file: string, run: EditorWork["run"]): EditorWork[] => [
    { name: `${name}, after an edit`, file, run },
    { name: `${name}, warm`, file, run, isWarm: true },
];

export const editorWork: readonly EditorWork[] = [
    {
        name: "List in a React `style` string, against stock with the workaround",
        file: openFiles.open,
        stockFile: openFiles.workaround,
        run: ask("completionInfo", "string"),
    },
    {
        name: "The same, with the workaround on both sides",
        file: openFiles.workaround,
        run: ask("completionInfo", "string"),
    },
    // Neither side has a list here.
    {
        name: "List in a string, no open union",
        file: openFiles.open,
        run: session => session.server.complete(session.at("plainString")),
    },
    {
        name: "List after a dot, no open union",
        file: openFiles.open,
        run: ask("completionInfo", "dot"),
    },
    {
        name: "List at a bare identifier, no open union",
        file: openFiles.open,
        run: ask("completionInfo", "identifier"),
    },
    { name: "List in an argument, no open union", file: openFiles.open, run: ask("completionInfo", "argument") },
    { name: "Hover on plain `string`, after an edit", file: openFiles.open, run: ask("quickinfo", "argument") },
    ...coldAndWarm("Hover on an open union", openFiles.open, ask("quickinfo", "openProperty")),
    ...coldAndWarm("Signature help on an open union", openFiles.open, ask("signatureHelp", "openArgument")),
    { name: "Diagnostics with a typo hint", file: openFiles.open, run: session => session.getDiagnostics() },
    // Stock has no list here.
    {
        name: "aws-sdk: list in a string",
        file: openFiles.aws,
        run: (session, side) =>
            side === "fork" ? session.ask("completionInfo", "string") : session.server.complete(session.at("string")),
    },
    { name: "aws-sdk: hover, after an edit", file: openFiles.aws, run: ask("quickinfo", "openProperty") },
    { name: "aws-sdk: diagnostics", file: openFiles.aws, run: session => session.getDiagnostics() },
];

async function withSessions(
    packages: Packages,
    getFile: (side: Side) => string,
    use: (sessions: Record<Side, Session>) => Promise<void>,
): Promise<void> {
    const sessions = await Promise.all(sides.map(side => Session.start(packages, side, getFile(side))));
    try {
        await use({ "stock": sessions[0], "stock again": sessions[1], "fork": sessions[2] });
    } finally {
        await Promise.all(sessions.map(({ server }) => server.close()));
    }
}

/** Each round has new servers, because two processes with the same code do not get the same luck from the JIT. */
export async function benchEditor(packages: Packages, rounds: number, work: EditorWork): Promise<void> {
    const samples = createSamples();
    for (let round = 0; round < rounds; round++) {
        await withSessions(
            packages,
            side => (side === "fork" ? work.file : (work.stockFile ?? work.file)),
            async sessions => {
                for (let turn = 0; turn < warmUpTurns + turnsPerRound; turn++) {
                    showProgress(`${work.name}: round ${round + 1} of ${rounds}`);
                    for (const side of inTurn(turn)) {
                        const start = performance.now();
                        if (!work.isWarm) await sessions[side].type();
                        await work.run(sessions[side], side);
                        if (turn >= warmUpTurns) samples[side].push(performance.now() - start);
                    }
                }
            },
        );
    }
    endProgress();
    printRatios(work.name, "ms", samples);
}

export async function benchServerMemory(packages: Packages): Promise<void> {
    const requests = [
        ask("completionInfo", "string"),
        ask("quickinfo", "openProperty"),
        ask("signatureHelp", "openArgument"),
        ask("completionInfo", "openArgument"),
    ];
    await withSessions(
        packages,
        side => (side === "fork" ? openFiles.open : openFiles.workaround),
        async sessions => {
            for (let edits = 1; edits <= 1000; edits++) {
                showProgress(`Memory: edit ${edits} of 1000`);
                const isMeasured = [100, 500, 1000].includes(edits);
                const samples = createSamples();
                await Promise.all(
                    sides.map(async side => {
                        const session = sessions[side];
                        await session.type();
                        // The heap is read at its fullest: after every kind of request.
                        for (const request of isMeasured ? requests : [requests[edits % requests.length]])
                            await request(session);
                        if (edits % 20 === 0) await session.getDiagnostics();
                        if (isMeasured)
                            samples[side].push((await session.server.request<number>("liveHeap", {}))! / 2 ** 20);
                    }),
                );
                if (!isMeasured) continue;
                endProgress();
                printRatios(`tsserver's live heap after ${edits} edits`, "MB", samples);
            }
        },
    );
}
