// Gives a program its project's values before each request, and says what is wrong with its values files.
import ts from "typescript";
import { getProgramState } from "../../compiler/checkers/programState.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import { isSilenced } from "../../compiler/silence.ts";
import type { Findings } from "../../compiler/values/findings.ts";
import { useValues } from "../../compiler/values/projectValues.ts";
import type { ValuesFile } from "../../compiler/values/valuesFile.ts";
import { checkValuesFile } from "../../compiler/values/warnings.ts";
import { loadEnvFiles } from "../environment/envFiles.ts";
import { getDisk } from "../projectFiles.ts";
import type { ValuesReport } from "./additions.ts";
import { getApart } from "./apart.ts";
import { getLastLoaded, type Loaded, type LoadedFile, loadValuesFile } from "./loadValues.ts";
import type { Request } from "./request.ts";
import { createSides, listLimits } from "./sides.ts";

export function applyValues(request: Request): Loaded | undefined {
    const { host, program } = request;
    const loaded = loadValuesFile(request);
    getProgramState(program).disk = getDisk(host);
    const sides = createSides(request, listLimits);
    const wantsBuiltIns = loaded?.values?.wantsBuiltIns ?? true;
    const written = loaded ? [loaded, ...loaded.referenced].flatMap(({ values }) => values ?? []) : [];
    const files = [...written, ...(wantsBuiltIns ? loadEnvFiles(request) : [])];
    useValues(program, files, wantsBuiltIns, question => sides.ask("origin", question));
    return loaded;
}

/** The result is absent if the project has no values file, or if the budget was spent. */
export function askAboutValues<T>(
    request: Request,
    question: (origin: SideChecker, values: ValuesFile) => T,
): T | undefined {
    const values = applyValues(request)?.values;
    return values && createSides(request, listLimits).ask("origin", origin => question(origin, values));
}

/** Logs the warnings of each version of the file once. The language server asks for them itself, after its answer. */
export function logWarnings(request: Request): void {
    const loaded = getLastLoaded(request.host);
    if (loaded && !loaded.isLogged && !getApart()) getValuesReports(request);
}

/** What is wrong with the project's values file, if it has one, and then with each that it references. */
export function getValuesReports(request: Request): ValuesReport[] {
    const loaded = loadValuesFile(request);
    if (!loaded) return [];
    const { isLogged } = loaded;
    loaded.isLogged = true;
    const reports = [loaded, ...loaded.referenced].map(file => check(request, file));
    for (const { fileName, text, problems } of isLogged ? [] : reports) {
        const lineStarts = ts.computeLineStarts(text);
        for (const { start, message } of problems)
            request.host.log?.(
                `open-unions: ${fileName}:${ts.computeLineOfPosition(lineStarts, start) + 1}: ${message}`,
            );
    }
    return reports;
}

const overBudget: Findings = {
    problems: [
        { start: 0, length: 0, message: "Checking this file took too many steps, so its entries have no warnings." },
    ],
    sound: [],
};

function check(request: Request, { fileName, text, values, problems }: LoadedFile): ValuesReport {
    if (!values) return { fileName, text, problems, sound: [] };
    applyValues(request);
    const found =
        createSides(request, listLimits).ask("origin", origin => checkValuesFile(origin, values)) ?? overBudget;
    const others = found.problems.filter(({ start }) => !problems.some(known => known.start === start));
    const all = [...problems, ...others].filter(({ start }) => !isSilenced(values.file, start));
    return { fileName, text, problems: all, sound: found.sound };
}
