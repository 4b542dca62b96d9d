import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { growingInputs, openUnionOf } from "../support/largeInputs.ts";
import { loadTypeScript, type Packages } from "../support/packages.ts";
import { endProgress, showProgress } from "../support/progress.ts";
import { createService } from "../support/service.ts";
import { printHeading, printRow, quantile } from "./table.ts";

export function benchGrowth(packages: Packages, rounds: number): void {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc") as () => void;
    const liveHeap = (): number => (collect(), process.memoryUsage().heapUsed / 2 ** 20);
    const fork = loadTypeScript(packages.fork);

    /** The first list on a program that is already checked. */
    const measureOnce = (text: string): number[] => {
        const service = createService(fork, {
            directory: "/",
            fileNames: ["/main.ts"],
            options: { strict: true, lib: ["lib.es5.d.ts"], types: [] },
            files: new Map([["/main.ts", text]]),
        });
        service.getSemanticDiagnostics("/main.ts");
        const [heap, start] = [liveHeap(), performance.now()];
        const list = service.getCompletionsAtPosition("/main.ts", text.lastIndexOf('""') + 1, {});
        const result = [performance.now() - start, liveHeap() - heap, list!.entries.length];
        service.dispose();
        return result;
    };
    const measure = (text: string): number[] => {
        const runs = Array.from({ length: 2 * rounds + 1 }, () => measureOnce(text));
        return [0, 1, 2].map(column =>
            quantile(
                runs.map(run => run[column]),
                0.5,
            ),
        );
    };

    printHeading("Input", "Size", "Time", "Memory");
    for (const [name, { small, make }] of Object.entries(growingInputs)) {
        showProgress(`Growth: ${name}`);
        const [large, base] = [measure(make(10 * small)), measure(make(small))];
        const [time, memory] = ["ms", "MB"].map(
            (unit, column) =>
                `${base[column].toFixed(1)} to ${large[column].toFixed(1)} ${unit}: ${(large[column] / base[column]).toFixed(1)}×`,
        );
        endProgress();
        printRow(name, `${small} to ${10 * small}`, time, memory);
    }
    const [time, memory, entries] = measure(`type A = ${openUnionOf(1000)};\nconst v: \`\${A}-\${A}-\${A}\` = "";`);
    printRow(
        "three placeholders of 1000 literals",
        `${entries} listed`,
        `${time.toFixed(1)} ms`,
        `${memory.toFixed(1)} MB`,
    );
}
