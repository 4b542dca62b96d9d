// Usage: hereby bench [--only=WORD,WORD] [--rounds=N] [--upstream=VERSION]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { benchCheck } from "./bench/check.ts";
import { benchColdStart } from "./bench/coldStart.ts";
import { benchComponents } from "./bench/components.ts";
import { benchEditor, benchServerMemory, editorWork } from "./bench/editor.ts";
import { benchFirstClass } from "./bench/firstClass.ts";
import { benchGrowth } from "./bench/growth.ts";
import { prepareProjects } from "./bench/projects.ts";
import { benchReading, benchSweep } from "./bench/sweep.ts";
import { printHeading } from "./bench/table.ts";
import { benchTsc } from "./bench/tsc.ts";
import { benchTyping } from "./bench/typing.ts";
import { benchBuiltIns, benchValuesFile } from "./bench/values.ts";
import { main, UsageError } from "./support/main.ts";
import { getPackages } from "./support/packages.ts";

await main(async () => {
    const { values } = parseArgs({
        options: {
            only: { type: "string", default: "" },
            rounds: { type: "string", default: "3" },
            upstream: { type: "string" },
        },
    });
    const rounds = Number(values.rounds);
    if (!Number.isInteger(rounds) || rounds < 1)
        throw new UsageError(`--rounds takes a whole number from 1, not "${values.rounds}".`);
    const packages = getPackages(values.upstream);
    const all: [name: string, run: () => Promise<void> | void][] = [
        ["tsc", () => benchTsc(packages, rounds)],
        ...editorWork.map((work): [string, () => Promise<void>] => [
            work.name,
            () => benchEditor(packages, rounds, work),
        ]),
        ["memory", () => benchServerMemory(packages)],
        ["references and aliases", () => benchFirstClass(packages, rounds)],
        ["built-in values", () => benchBuiltIns(packages, rounds)],
        ["values file", () => benchValuesFile(packages, rounds)],
        ["components", () => benchComponents(rounds)],
        ["heavy files", () => benchSweep(packages, rounds)],
        ["reading", () => benchReading(packages, rounds)],
        ["language server: typing", () => benchTyping(packages, rounds)],
        ["language server: cold start", () => benchColdStart(rounds)],
        ["check", () => benchCheck(packages, rounds)],
        ["growth", () => benchGrowth(packages, rounds)],
    ];
    const words = values.only.toLowerCase().split(",");
    const chosen = all.filter(([name]) => words.some(word => name.toLowerCase().includes(word)));
    if (!chosen.length)
        throw new UsageError(
            `--only=${values.only} is part of none of these names:\n${all.map(([name]) => `  ${name}`).join("\n")}`,
        );

    prepareProjects();
    console.log(
        `TypeScript ${packages.version}, Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown processor"}`,
    );
    printHeading("Work", "Stock", "Drop-in", "Drop-in ÷ stock (quartiles)", "Stock ÷ stock");
    for (const [, run] of chosen) await run();
});
