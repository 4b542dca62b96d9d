import { join } from "node:path";
import { installCorpus, writeFile } from "../support/corpora.ts";
import { collectGarbage } from "../support/garbage.ts";
import { growingInputs, openUnionOf, repeat } from "../support/largeInputs.ts";
import { languageServerCommand, LspClient, until } from "../support/lspClient.ts";
import { loadTypeScript, type Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { createService } from "../support/service.ts";
import { getCpuSeconds } from "./processes.ts";
import { printHeading, printRow, quantile } from "./table.ts";

const readsEnv = `declare namespace NodeJS { interface ProcessEnv { [name: string]: string } }
declare const env: NodeJS.ProcessEnv;
env[""];`;

/** The CPU time of a warm list in the language server, where the component has so many lines and the list so many items. */
async function measureComponent(size: number, rounds: number): Promise<number> {
    const project = join(installCorpus("frameworks"), "long");
    const file = join(project, "Long.vue");
    const rows = repeat(size, index => `<!-- ${index} --><p class="row">${index}</p>`, "\n");
    const text = `<script setup lang="ts">\nconst v: ${openUnionOf(size)} = "";\n</script>\n<template>\n${rows}\n</template>\n`;
    writeFile(join(project, "tsconfig.json"), { compilerOptions: { strict: true, module: "preserve", types: [] } });
    writeFile(file, text);
    const client = new LspClient(languageServerCommand, {
        folders: [project],
        initializationOptions: { deadlineInQuotes: 60_000 },
    });
    try {
        const list = async (edit: number): Promise<number> => {
            await client.write(file, `${text}<!-- ${edit} -->`);
            return (await client.complete(file, text.indexOf('""') + 1)).length;
        };
        await until(() => list(0), 300_000);
        const [before, count] = [getCpuSeconds(client.child.pid!), 5 * rounds];
        for (let edit = 1; edit <= count; edit++) await list(edit);
        return (1000 * (getCpuSeconds(client.child.pid!) - before)) / count;
    } finally {
        await client.close();
    }
}

export async function benchGrowth(packages: Packages, rounds: number): Promise<void> {
    const liveHeap = (): number => (collectGarbage(), process.memoryUsage().heapUsed / 2 ** 20);
    const fork = loadTypeScript(packages.fork);

    /** The first list on a program that is already checked. */
    const measureOnce = (text: string, env: string): number[] => {
        const service = createService(fork, {
            directory: "/",
            fileNames: ["/main.ts"],
            options: { strict: true, lib: ["lib.es5.d.ts"], types: [] },
            files: new Map([
                ["/main.ts", text],
                ["/.env.example", env],
            ]),
        });
        service.getSemanticDiagnostics("/main.ts");
        const [heap, start] = [liveHeap(), performance.now()];
        const list = service.getCompletionsAtPosition("/main.ts", text.lastIndexOf('""') + 1, {});
        const result = [performance.now() - start, liveHeap() - heap, list!.entries.length];
        service.dispose();
        return result;
    };
    const measure = (text: string, env = ""): number[] => {
        const runs = Array.from({ length: 2 * rounds + 1 }, () => measureOnce(text, env));
        return [0, 1, 2].map(column =>
            quantile(
                runs.map(run => run[column]),
                0.5,
            ),
        );
    };

    printHeading("Input", "Size", "Time", "Memory");
    const rows = [
        ...Object.entries(growingInputs).map(([name, { small, make }]) => ({
            name,
            small,
            run: (size: number) => measure(make(size)),
        })),
        {
            name: "names in `.env.example`",
            small: 500,
            run: (size: number) =>
                measure(
                    readsEnv,
                    repeat(size, index => `N${index}=1`, "\n"),
                ),
        },
        {
            name: "empty lines in `.env.example`",
            small: 9000,
            run: (size: number) => measure(readsEnv, `N=1${"\n".repeat(size)}#`),
        },
    ];
    for (const { name, small, run } of rows) {
        showProgress(`Growth: ${name}`);
        const [large, base] = [run(10 * small), run(small)];
        const [time, memory] = ["ms", "MB"].map(
            (unit, column) =>
                `${base[column].toFixed(1)} to ${large[column].toFixed(1)} ${unit}: ${(large[column] / base[column]).toFixed(1)}×`,
        );
        endProgress();
        printRow(name, `${small} to ${10 * small}`, time, memory);
    }
    const [short, long] = [await measureComponent(300, rounds), await measureComponent(3000, rounds)];
    const growth = `${short.toFixed(1)} to ${long.toFixed(1)} ms: ${(long / short).toFixed(1)}×`;
    printRow("lines of a Vue component, and items of its list", "300 to 3000", growth, "");
    const [time, memory, entries] = measure(`type A = ${openUnionOf(1000)};\nconst v: \`\${A}-\${A}-\${A}\` = "";`);
    printRow(
        "three placeholders of 1000 literals",
        `${entries} listed`,
        `${time.toFixed(1)} ms`,
        `${memory.toFixed(1)} MB`,
    );
}
