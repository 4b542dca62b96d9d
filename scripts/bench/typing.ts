// What the language server costs while a user types in a real component, beside the editor's own server. It reads Linux's /proc.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { methods } from "../../src/server/protocol/methods.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import { languageServerCommand, LspClient, toPosition, toUri } from "../support/lspClient.ts";
import { getNativeCommand, nativeConfiguration } from "../support/native.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { heavyFiles, listStrings } from "./heavyFiles.ts";
import { getCpuSeconds, getMegabytes } from "./processes.ts";
import { printHeading, printRow, quantile } from "./table.ts";

/** A server, as an editor uses it. */
interface Editor {
    readonly pid: number;
    insert(offset: number, text: string): Promise<void>;
    list(offset: number): Promise<unknown>;
    signatureHelp(offset: number): Promise<unknown>;
    diagnose(): Promise<unknown>;
    close(): Promise<void>;
}

/** 100 keystrokes, typed after the text in `after`. A closing bracket or quote comes with the opening one. */
interface Script {
    readonly after: string;
    readonly lines: readonly string[];
}

const scripts: Record<"ordinary" | "sx", Script> = {
    ordinary: {
        after: "  const { columnDef } = column;\n",
        lines: [
            "const total = rows.length + 1;\n",
            "const name = String(column.id);\n",
            "if (total > 2) console.log(name, 1);\n",
        ],
    },
    sx: {
        after: "sx={(theme: Theme) => ({\n",
        lines: [
            "width: 'fit-content',\n",
            "display: 'inline-flex',\n",
            "alignSelf: 'flex-start',\n",
            "cursor: 'pointer',\n",
            "top: 'auto',\n",
        ],
    },
};

const closers: Record<string, string> = { "(": ")", "'": "'" };

async function startTsServer(packages: Packages, file: string): Promise<Editor> {
    const server = new TsServer(packages.stock);
    let text = readFileSync(file, "utf8");
    const locate = (at: number): { file: string; line: number; offset: number } => {
        const { line, character } = toPosition(text, at);
        return { file, line: line + 1, offset: character + 1 };
    };
    const preferences = { includeCompletionsWithInsertText: true, includeCompletionsForModuleExports: false };
    await server.request("configure", { preferences });
    await server.open(file, text);
    return {
        pid: server.pid,
        async insert(offset, inserted) {
            await server.edit(file, locate(offset), 0, inserted);
            text = text.slice(0, offset) + inserted + text.slice(offset);
        },
        list: offset => server.complete(locate(offset)),
        signatureHelp: offset => server.request("signatureHelp", locate(offset)),
        async diagnose() {
            for (const kind of ["syntactic", "semantic", "suggestion"])
                await server.request(`${kind}DiagnosticsSync`, { file });
        },
        close: () => server.close(),
    };
}

async function startLsp(
    command: readonly string[],
    project: string,
    file: string,
    settings?: object,
): Promise<Editor & { client: LspClient }> {
    const client = new LspClient(command, {
        folders: [project],
        configuration: nativeConfiguration,
        initializationOptions: settings,
        capabilities: { textDocument: { diagnostic: {} }, workspace: { configuration: true } },
    });
    let text = readFileSync(file, "utf8");
    await client.write(file, text);
    return {
        client,
        pid: client.child.pid!,
        insert: (offset, inserted) =>
            client.write(file, (text = text.slice(0, offset) + inserted + text.slice(offset))),
        list: offset => client.complete(file, offset),
        signatureHelp: offset => client.ask(methods.signatureHelp, file, offset),
        diagnose: () =>
            client.connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: toUri(file) } }),
        close: () => client.close(),
    };
}

/** An editor asks for a list at each word's start, dot and quote, for help inside a call, and for diagnostics at each pause. */
async function type(
    editor: Editor,
    start: number,
    lines: readonly string[],
    list = editor.list.bind(editor),
): Promise<void> {
    let offset = start;
    for (const line of lines) {
        let closer = "";
        for (const [index, key] of [...line].entries()) {
            const isTypedOver = key === closer;
            if (isTypedOver) closer = "";
            else await editor.insert(offset, key + (closers[key] ?? ""));
            if (!isTypedOver) closer = closers[key] ?? closer;
            offset++;
            const startsWord = /[a-z]/i.test(key) && !/[\w.'-]/.test(line[index - 1] ?? "");
            if (startsWord || key === "." || (key === "'" && !isTypedOver)) await list(offset);
            if (closer === ")") await editor.signatureHelp(offset);
        }
        await editor.diagnose();
    }
}

async function measure(editor: Editor, work: () => Promise<void>): Promise<number> {
    // The garbage collector and the optimizer run on for a moment.
    await sleep(1000);
    const before = getCpuSeconds(editor.pid);
    await work();
    await sleep(500);
    return getCpuSeconds(editor.pid) - before;
}

interface Deadlines {
    asked: number;
    late: number;
}

/** A figure for the base and one for the language server, from each round. */
type Pairs = (readonly number[])[];

function printPairs(work: string, pairs: Pairs, unit: string): void {
    const getMedian = (read: (pair: readonly number[]) => number): number => quantile(pairs.map(read), 0.5);
    const ratios = pairs.map(([base, ours]) => ours / base);
    const [least, median, most] = [0, 0.5, 1].map(share => quantile(ratios, share).toFixed(2));
    printRow(
        work,
        `${getMedian(([base]) => base).toFixed(1)} ${unit}`,
        `${getMedian(([, ours]) => ours).toFixed(1)} ${unit}`,
        `${median}× (${least}–${most})`,
    );
}

export async function benchTyping(packages: Packages, rounds: number): Promise<void> {
    const { table } = prepareMuiProjects();
    const file = join(table, "src/components/head/MRT_TableHeadCell.tsx");
    const [lists, emptyLists, hovers] = [
        { asked: 0, late: 0 },
        { asked: 0, late: 0 },
        { asked: 0, late: 0 },
    ];
    const [ordinary, sx, memory, edits]: Pairs[] = [[], [], [], []];
    for (let round = 0; round < rounds; round++) {
        showProgress(`Typing: round ${round + 1} of ${rounds}`);
        const base = await typeScripts(await startTsServer(packages, file), file);
        const languageServer = await startLsp(languageServerCommand, table, file, { pause: 0 });
        const ours = await typeScripts(languageServer, file, async offset => {
            const first = await languageServer.client.list(file, offset);
            const { length } = first.isIncomplete ? await languageServer.client.complete(file, offset) : first.items;
            const counts = length ? lists : emptyLists;
            counts.asked++;
            if (first.isIncomplete) counts.late++;
        });
        ordinary.push([base.ordinary, ours.ordinary]);
        sx.push([base.sx, ours.sx]);
        memory.push([base.megabytes, ours.megabytes]);
        edits.push(await editAndListBesideNative(table, hovers));
    }
    endProgress();
    printHeading("The language server while a user types", "Base", "Language server", "Ratio (least–most)");
    printPairs("100 keystrokes of ordinary code: CPU time, against tsserver", ordinary, "s");
    printPairs("100 keystrokes of values in an `sx` object: CPU time, against tsserver", sx, "s");
    printPairs("Memory after that typing, against tsserver", memory, "MB");
    printRow("Lists with something to add that missed their deadline", "", `${lists.late} of ${lists.asked}`, "");
    printRow("The same, with nothing to add", "", `${emptyLists.late} of ${emptyLists.asked}`, "");
    printPairs("An edit and a list on the heavy files: CPU time, against 7", edits, "s");
    printRow("Hovers that missed their deadline", "", `${hovers.late} of ${hovers.asked}`, "");
}

/** The CPU seconds of each script, and the memory after both. */
async function typeScripts(
    editor: Editor,
    file: string,
    list?: Editor["list"],
): Promise<{ ordinary: number; sx: number; megabytes: number }> {
    const text = readFileSync(file, "utf8");
    const run = ({ after, lines }: Script): Promise<number> =>
        measure(editor, () => type(editor, text.indexOf(after) + after.length, lines, list));
    try {
        // One list and one check warm each server up.
        await editor.list(text.indexOf("'", text.indexOf(scripts.sx.after)) + 1);
        await editor.diagnose();
        // The later text first, so that the earlier one's offset holds.
        const sx = await run(scripts.sx);
        const ordinary = await run(scripts.ordinary);
        return { ordinary, sx, megabytes: getMegabytes(editor.pid) };
    } finally {
        await editor.close();
    }
}

/** The CPU seconds of TypeScript 7's server, and of the language server. */
async function editAndListBesideNative(project: string, hovers: Deadlines): Promise<number[]> {
    const seconds = [0, 0];
    for (const file of heavyFiles.table.map(name => join(project, "src", name))) {
        const text = readFileSync(file, "utf8");
        const positions = listStrings(file, 8);
        for (const [index, command] of [getNativeCommand(), languageServerCommand].entries()) {
            showProgress(`An edit and a list: ${file}`);
            const editor = await startLsp(command, project, file);
            const editAndList = async (): Promise<void> => {
                for (const position of positions) {
                    await editor.insert(text.length, " ");
                    await editor.list(position);
                }
            };
            await editAndList();
            seconds[index] += await measure(editor, editAndList);
            if (command === languageServerCommand) await countLateHovers(editor.client, file, hovers);
            await editor.close();
        }
    }
    return seconds;
}

/** A late hover is answered empty at its deadline of 30 ms. The first round warms the checkers up. */
async function countLateHovers(client: LspClient, file: string, counts: Deadlines): Promise<void> {
    const names = [...readFileSync(file, "utf8").matchAll(/(?<=^ +)\w+(?=[:=])/gm)].map(({ index }) => index);
    await client.connection.sendNotification("workspace/didChangeConfiguration", {
        settings: { openUnions: { waitsForHover: true } },
    });
    for (const isWarm of [false, true]) {
        for (const position of names) {
            const start = performance.now();
            await client.ask("textDocument/hover", file, position);
            if (isWarm) counts.asked++;
            if (isWarm && performance.now() - start > 30) counts.late++;
        }
    }
}
