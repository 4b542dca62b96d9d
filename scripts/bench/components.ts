// The language server beside each framework's own server, on a project of 1,000 components. It reads Linux's /proc.
import { join } from "node:path";
import { installCorpus, writeFile } from "../support/corpora.ts";
import { languageServerCommand, LspClient, toPosition, until } from "../support/lspClient.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { TsServer } from "../support/tsserver.ts";
import { getCpuSeconds } from "./processes.ts";
import { printHeading, printRow, quantile } from "./table.ts";

type Framework = "vue" | "svelte";

interface Server {
    readonly pid: number;
    /** Gives the open file this text, and returns the length of the list at the offset. */
    list(text: string, offset: number): Promise<number>;
    close(): Promise<void>;
}

const componentCount = 1000;
const keystrokes = 40;

/** Each component uses four others, so the first one reaches them all. */
function getComponent(framework: Framework, index: number): string {
    const children = [1, 2, 3, 4].map(step => 4 * index + step).filter(child => child < componentCount);
    const imports = children.map(child => `import C${child} from "./C${child}.${framework}";\n`).join("");
    const markup = `<section class="card"><h2>Title</h2>\n${children.map(child => `<C${child} size="s" tone="calm" />\n`).join("")}</section>`;
    const props = '{ size?: "s" | "l"; tone?: "calm" | "loud" | string }';
    return framework === "vue"
        ? `<script setup lang="ts">\n${imports}defineProps<${props}>();\n</script>\n<template>${markup}</template>\n`
        : `<script lang="ts">\n${imports}let { size, tone }: ${props} = $props();\n</script>\n${markup}\n`;
}

function prepareProject(framework: Framework): string {
    const project = join(installCorpus("frameworks"), `many-${framework}`);
    const compilerOptions = { strict: true, types: [], module: "preserve", jsx: "preserve", skipLibCheck: true };
    writeFile(join(project, "tsconfig.json"), { compilerOptions, include: [`*.${framework}`] });
    for (let index = 0; index < componentCount; index++)
        writeFile(join(project, `C${index}.${framework}`), getComponent(framework, index));
    return project;
}

function startLsp(command: readonly string[], project: string, file: string): Server {
    const client = new LspClient(command, { folders: [project], capabilities: { textDocument: { diagnostic: {} } } });
    return {
        pid: client.child.pid!,
        list: (text, offset) => client.write(file, text).then(async () => (await client.complete(file, offset)).length),
        close: () => client.close(),
    };
}

/** Vue's server hands these requests to a plugin in tsserver. */
function startVue(packages: string, file: string): Server {
    const server = new TsServer(join(packages, "typescript"), {
        args: ["--globalPlugins", "@vue/typescript-plugin", "--pluginProbeLocations", join(packages, "..")],
    });
    const extraFileExtensions = [{ extension: "vue", isMixedContent: false, scriptKind: 7 }];
    const configured = server.request("configure", { extraFileExtensions });
    return {
        pid: server.pid,
        async list(text, offset) {
            await configured;
            await server.open(file, text);
            const { line, character } = toPosition(text, offset);
            return (await server.complete({ file, line: line + 1, offset: character + 1 })).length;
        },
        close: () => server.close(),
    };
}

/** The word that the keystrokes follow. Neither is in the string that is asked about, where the language server reuses its list. */
const typedAfter = { "in text": "Title", "in an attribute": "card" };

/** The seconds until the first list, and the CPU seconds of each kind of typing. */
async function measure(start: () => Server, text: string, attribute: string): Promise<number[]> {
    const began = performance.now();
    const server = start();
    try {
        const offset = text.indexOf(`${attribute}="`) + `${attribute}="`.length;
        await until(() => server.list(text, offset), 300_000);
        const seconds = [(performance.now() - began) / 1000];
        for (const word of Object.values(typedAfter)) {
            const before = getCpuSeconds(server.pid);
            for (let typed = 1; typed <= keystrokes; typed++) {
                const edited = text.replace(word, word + "a".repeat(typed));
                if (!(await server.list(edited, offset + typed)))
                    throw new Error(`A server has no list for ${attribute}.`);
            }
            seconds.push(getCpuSeconds(server.pid) - before);
        }
        return seconds;
    } finally {
        await server.close();
    }
}

export async function benchComponents(rounds: number): Promise<void> {
    printHeading("Among 1,000 components", "The framework's server", "Language server", "Ratio");
    for (const framework of ["vue", "svelte"] as const) {
        const project = prepareProject(framework);
        const [packages, file, text] = [
            join(project, "../node_modules"),
            join(project, `C0.${framework}`),
            getComponent(framework, 0),
        ];
        const svelte = [process.execPath, join(packages, "svelte-language-server/bin/server.js"), "--stdio"];
        const startOwn = (): Server =>
            framework === "vue" ? startVue(packages, file) : startLsp(svelte, project, file);
        const [own, ours]: number[][][] = [[], []];
        for (let round = 0; round < rounds; round++) {
            showProgress(`Components, ${framework}: round ${round + 1} of ${rounds}`);
            // Each is asked where it has a list.
            own.push(await measure(startOwn, text, "size"));
            ours.push(await measure(() => startLsp(languageServerCommand, project, file), text, "tone"));
        }
        endProgress();
        for (const [index, work] of [
            "the wait for the first list",
            ...Object.keys(typedAfter).map(where => `CPU time of ${keystrokes} keystrokes ${where}, each with a list`),
        ].entries()) {
            const [base, languageServer] = [own, ours].map(runs =>
                quantile(
                    runs.map(run => run[index]),
                    0.5,
                ),
            );
            printRow(
                `\`.${framework}\`: ${work}`,
                `${base.toFixed(1)} s`,
                `${languageServer.toFixed(1)} s`,
                `${(languageServer / base).toFixed(2)}×`,
            );
        }
    }
}
