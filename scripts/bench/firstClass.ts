// References, highlights, hover, inlay hints and fixes. Stock has the closed union, and the fork the open one.
import type ts from "typescript";
import { loadTypeScript, type Packages } from "../support/packages.ts";
import { createService } from "../support/service.ts";
import { createSamples, inTurn, printRatios, printRow, quantile, type Side } from "./table.ts";

const fileCount = 1000;

function createFiles(ending: string, uses: number): Map<string, string> {
    const files = new Map([
        ["/tone.ts", `export type Tone = "warm" | "cold"${ending};\nexport function mix(tone: Tone) {}`],
    ]);
    for (let index = 0; index < fileCount; index++) {
        const count = Math.floor(((index + 1) * uses) / fileCount) - Math.floor((index * uses) / fileCount);
        const body = `import { mix } from "./tone";\nexport function use${index}(name: string) {\n${'mix("warm");\n'.repeat(count)}mix(name);\n}`;
        files.set(`/use${index}.ts`, body);
    }
    const plain = Array.from({ length: 100 }, (_, index) => `const word${index} = label("word").trim();`);
    const header = 'import { mix } from "./tone";\nmix("warm");\ndeclare function label(text: string): string;';
    return files.set("/main.ts", `${header}\n${plain.join("\n")}\nexport const named: { name: string } = {};`);
}

/** The time of the request, on a program that is checked. With `isWarm`, it has been made before. */
type Measure = (
    side: Side,
    ask: (service: ts.LanguageService, text: string) => unknown,
    options: { uses?: number; isWarm?: boolean },
) => number;

export function benchFirstClass(packages: Packages, rounds: number): void {
    const compilers = { stock: loadTypeScript(packages.stock), fork: loadTypeScript(packages.fork) };
    const measure: Measure = (side, ask, { uses = 200, isWarm }) => {
        const files = createFiles(side === "fork" ? " | string" : "", uses);
        const options = { strict: true, lib: ["lib.es2020.d.ts"], types: [] };
        const service = createService(compilers[side === "fork" ? side : "stock"], {
            directory: "/",
            fileNames: [...files.keys()],
            options,
            files,
        });
        const text = files.get("/main.ts")!;
        service.getSemanticDiagnostics("/main.ts");
        if (isWarm) ask(service, text);
        const start = performance.now();
        if (!ask(service, text)) throw new Error("A request had no answer.");
        return performance.now() - start;
    };
    const printWork = (work: string, ask: Parameters<Measure>[1], options: Parameters<Measure>[2]): number => {
        const samples = createSamples();
        for (let turn = 0; turn < 3 * rounds; turn++)
            for (const side of inTurn(turn)) samples[side].push(measure(side, ask, options));
        printRatios(work, "ms", samples);
        return quantile(samples.fork, 0.5);
    };

    const findReferences = (service: ts.LanguageService, text: string): unknown =>
        service.findReferences("/main.ts", text.indexOf("warm"));
    const [few, many] = [200, 2000].map(uses =>
        printWork(`References of a value with ${uses} uses, in ${fileCount} files`, findReferences, { uses }),
    );
    printRow("Ten times the uses", "", `${(many / few).toFixed(1)}×`, "", "");
    const warm = { isWarm: true };
    printWork(
        "Highlights of a value, warm",
        (service, text) => service.getDocumentHighlights("/main.ts", text.indexOf("warm"), ["/main.ts"]),
        warm,
    );
    printWork(
        "Highlights of a plain string, warm",
        (service, text) => service.getDocumentHighlights("/main.ts", text.indexOf('word"'), ["/main.ts"]) ?? [],
        warm,
    );
    printWork(
        "Hover on a plain string, beside an open union",
        (service, text) => service.getQuickInfoAtPosition("/main.ts", text.indexOf("word0")),
        warm,
    );
    printWork(
        "100 inlay hints, likewise",
        (service, { length }) =>
            service.provideInlayHints("/main.ts", { start: 0, length }, { includeInlayVariableTypeHints: true }),
        warm,
    );
    printWork(
        "A quick fix, likewise",
        (service, text) =>
            service
                .getCodeFixesAtPosition("/main.ts", text.indexOf("named"), text.indexOf("named") + 5, [2741], {}, {})
                .at(0),
        warm,
    );
}
