// What the companion costs while a user types in a real component, beside the editor's own server. It reads Linux's /proc.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { methods } from "../../src/server/protocol/methods.ts";
import { prepareMuiProjects } from "../support/corpora.ts";
import { companionCommand, LspClient, toPosition, toUri } from "../support/lspClient.ts";
import { getNativeCommand, nativeConfiguration } from "../support/native.ts";
import type { Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { heavyFiles, listStrings } from "./heavyFiles.ts";
import { getCpuSeconds, getMegabytes } from "./processes.ts";
import { printHeading, printRow } from "./table.ts";

/** A server, as an editor uses it. */
interface Editor {
    readonly pid: number;
    insert(offset: number, text: string): Promise<void>;
    list(offset: number): Promise<unknown>;
    signatureHelp(offset: number): Promise<unknown>;
    diagnose(): Promise<unknown>;
    close(): Promise<void>;
}

/** Each is typed after the text in `after`, 100 keystrokes in all. A closing bracket or quote comes with the opening one. */
const scripts = {
    "ordinary code": {
        after: "  const { columnDef } = column;\n",
        lines: [
            "const total = rows.length + 1;\n",
            "const name = String(column.id);\n",
            "if (total > 2) console.log(name, 1);\n",
        ],
    },
    "values in an `sx` object": {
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

function printPair(work: string, [base, ours]: readonly number[], unit: string): void {
    endProgress();
    printRow(work, `${base.toFixed(1)} ${unit}`, `${ours.toFixed(1)} ${unit}`, `${(ours / base).toFixed(2)}×`);
}

export async function benchTyping(packages: Packages): Promise<void> {
    const { table } = prepareMuiProjects();
    const file = join(table, "src/components/head/MRT_TableHeadCell.tsx");
    const text = readFileSync(file, "utf8");
    const starts = Object.values(scripts).map(({ after }) => text.indexOf(after) + after.length);
    printHeading("The companion while a user types", "Base", "Companion", "Ratio");
    const results: number[][] = [[], [], []];
    const counts = { asked: 0, late: 0 };
    for (const isCompanion of [false, true]) {
        showProgress(`Typing: ${isCompanion ? "the companion" : "tsserver"}`);
        const companion = isCompanion ? await startLsp(companionCommand, table, file, { pause: 0 }) : undefined;
        const editor = companion ?? (await startTsServer(packages, file));
        const listAndCount = async (offset: number): Promise<void> => {
            counts.asked++;
            if (!(await companion!.client.list(file, offset)).isIncomplete) return;
            counts.late++;
            await editor.list(offset);
        };
        // The later text first, so that the earlier one's offset holds. One list and one check warm each server up.
        await editor.list(text.indexOf("'", starts[1]) + 1);
        await editor.diagnose();
        for (const index of [1, 0]) {
            const { lines } = Object.values(scripts)[index];
            results[index].push(
                await measure(editor, () => type(editor, starts[index], lines, companion && listAndCount)),
            );
        }
        results[2].push(getMegabytes(editor.pid));
        await editor.close();
    }
    Object.keys(scripts).forEach((name, index) =>
        printPair(`100 keystrokes of ${name}: CPU time, against tsserver`, results[index], "s"),
    );
    printPair("Memory after that typing, against tsserver", results[2], "MB");
    printRow("Lists that missed their deadline", "", `${counts.late} of ${counts.asked}`, "");
    await benchAgainstNative(table);
}

async function benchAgainstNative(project: string): Promise<void> {
    const seconds = [0, 0];
    const hovers = { asked: 0, late: 0 };
    for (const file of heavyFiles.table.map(name => join(project, "src", name))) {
        const text = readFileSync(file, "utf8");
        const positions = listStrings(file, 8);
        for (const [index, command] of [getNativeCommand(), companionCommand].entries()) {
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
            if (command === companionCommand) await countLateHovers(editor.client, file, hovers);
            await editor.close();
        }
    }
    printPair("An edit and a list on the heavy files: CPU time, against 7", seconds, "s");
    printRow("Hovers that missed their deadline", "", `${hovers.late} of ${hovers.asked}`, "");
}

/** A late hover is answered empty at its deadline of 30 ms. The first round warms the checkers up. */
async function countLateHovers(
    client: LspClient,
    file: string,
    counts: { asked: number; late: number },
): Promise<void> {
    const names = [...readFileSync(file, "utf8").matchAll(/(?<=^ +)\w+(?=[:=])/gm)].map(({ index }) => index);
    for (const isWarm of [false, true]) {
        await client.connection.sendNotification("workspace/didChangeConfiguration", {
            settings: { openUnions: { waitsForHover: true } },
        });
        for (const position of names) {
            const start = performance.now();
            await client.ask("textDocument/hover", file, position);
            if (isWarm) counts.asked++;
            if (isWarm && performance.now() - start > 30) counts.late++;
        }
    }
}
