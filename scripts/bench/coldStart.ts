// The language server beside TypeScript 7's own, each from a cold start on the same project. It reads Linux's /proc.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { prepareMuiProjects, writeFile } from "../support/corpora.ts";
import { languageServerCommand, LspClient, toUri, until } from "../support/lspClient.ts";
import { getNativeCommand, nativeConfiguration } from "../support/native.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { getCpuSeconds, getMegabytes } from "./processes.ts";
import { printHeading, printRow, quantile } from "./table.ts";

/** The language server alone has a list for `width`, and TypeScript 7 for `display`. */
const style = '{{ width: "", display: "" }}';
const files = {
    React: `export const Card = () => <div style=${style} />;`,
    MUI: `import Button from "@mui/material/Button";\nexport const Card = () => <Button sx=${style} />;`,
};

interface Run {
    readonly seconds: number;
    readonly megabytes: number;
    readonly slowest: number;
}

async function measure(server: "native" | "languageServer", project: string, name: keyof typeof files): Promise<Run> {
    const [path, text] = [join(project, `src/${name}.tsx`), files[name]];
    const command = server === "native" ? getNativeCommand() : languageServerCommand;
    const client = new LspClient(command, {
        folders: [project],
        configuration: nativeConfiguration,
        capabilities: { textDocument: { diagnostic: {} } },
    });
    try {
        await client.write(path, text);
        const offset = (server === "native" ? text.lastIndexOf('""') : text.indexOf('""')) + 1;
        let slowest = 0;
        const { items } = await until(async () => {
            const start = performance.now();
            const list = await client.list(path, offset);
            slowest = Math.max(slowest, performance.now() - start);
            return list.isIncomplete && !list.items.length ? undefined : list;
        });
        if (!items.length) throw new Error(`The ${server} server has no list in the ${name} file.`);
        const seconds = getCpuSeconds(client.child.pid!);
        await client.connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: toUri(path) } });
        return {
            seconds,
            megabytes: getMegabytes(client.child.pid!),
            slowest,
        };
    } finally {
        await client.close();
    }
}

/** The sources of material-react-table, and the two files that are opened. */
function prepareProject(): string {
    const { table } = prepareMuiProjects();
    const project = `${table}-cold`;
    rmSync(project, { recursive: true, force: true });
    cpSync(table, project, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFile(join(project, `src/${name}.tsx`), text);
    return project;
}

export async function benchColdStart(rounds: number): Promise<void> {
    const project = prepareProject();
    printHeading("The language server from a cold start", "Base", "Language server", "Ratio");
    for (const name of ["React", "MUI"] as const) {
        const [native, languageServer]: Run[][] = [[], []];
        for (let round = 0; round < rounds; round++) {
            showProgress(`The language server, ${name}: round ${round + 1} of ${rounds}`);
            native.push(await measure("native", project, name));
            languageServer.push(await measure("languageServer", project, name));
        }
        endProgress();
        const print = (work: string, base: Run[], ours: Run[], key: keyof Run, unit: string): void => {
            const [before, after] = [base, ours].map(runs =>
                quantile(
                    runs.map(run => run[key]),
                    0.5,
                ),
            );
            printRow(
                `${name}: ${work}`,
                `${before.toFixed(1)} ${unit}`,
                `${after.toFixed(1)} ${unit}`,
                `${(after / before).toFixed(2)}×`,
            );
        };
        print("CPU time to the first list, against 7", native, languageServer, "seconds", "s");
        print("memory, against 7", native, languageServer, "megabytes", "MB");

        printRow(
            `${name}: the slowest reply while loading`,
            "",
            `${Math.max(...languageServer.map(run => run.slowest)).toFixed(0)} ms`,
            "",
        );
    }
}
