// Finds and reads a project's `.open-unions.d.ts` before each request, so that a change to it shows at once.
import ts from "typescript";
import { getProgramState } from "../../compiler/checkers/programState.ts";
import type { SideChecker } from "../../compiler/origins/sideChecker.ts";
import type { Findings } from "../../compiler/values/findings.ts";
import { useValues } from "../../compiler/values/projectValues.ts";
import { parseValuesFile, type ValuesFile } from "../../compiler/values/valuesFile.ts";
import { checkValuesFile } from "../../compiler/values/warnings.ts";
import { valuesFileName } from "../../fileNames/fileNames.ts";
import { loadEnvFiles } from "../environment/envFiles.ts";
import { findInProject, getDisk, readBesideProgram } from "../projectFiles.ts";
import type { ValuesReport } from "./additions.ts";
import { getApart } from "./apart.ts";
import type { Host, Request } from "./request.ts";
import { createSides, listLimits } from "./sides.ts";

const maxCharacters = 500_000;

interface Loaded {
    readonly fileName: string;
    readonly text: string;
    /** Absent if it is too large. */
    readonly values: ValuesFile | undefined;
    isLogged?: boolean;
}

const loadedByHost = new WeakMap<Host, Loaded>();

/** Gives the program its values. */
export function applyValues(request: Request): Loaded | undefined {
    const { host, program } = request;
    const loaded = loadValuesFile(request);
    getProgramState(program).disk = getDisk(host);
    const sides = createSides(request, listLimits);
    const names = loaded?.values?.wantsBuiltIns === false ? [] : loadEnvFiles(request);
    const files = [...(loaded?.values ? [loaded.values] : []), ...names];
    useValues(program, files, question => sides.ask("origin", question));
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

/** Logs the warnings of each version of the file once. The companion asks for them itself, after its answer. */
export function logWarnings(request: Request): void {
    const loaded = loadedByHost.get(request.host);
    if (loaded && !loaded.isLogged && !getApart()) getValuesReport(request);
}

/** What is wrong with the project's values file, if it has one. */
export function getValuesReport(request: Request): ValuesReport | undefined {
    const loaded = loadValuesFile(request);
    if (!loaded) return undefined;
    const { fileName, text, values, isLogged } = loaded;
    loaded.isLogged = true;
    const findings = values
        ? (askAboutValues(request, checkValuesFile) ??
          aboutWholeFile("Checking this file took too many steps, so its entries have no warnings."))
        : aboutWholeFile(
              `The file has ${text.length} characters, and the limit is ${maxCharacters}. None of it is used.`,
          );
    const lineStarts = ts.computeLineStarts(text);
    for (const { start, message } of isLogged ? [] : findings.problems)
        request.host.log?.(`open-unions: ${fileName}:${ts.computeLineOfPosition(lineStarts, start) + 1}: ${message}`);
    return { fileName, text, ...findings };
}

function aboutWholeFile(message: string): Findings {
    return { problems: [{ start: 0, length: 0, message }], sound: [] };
}

/** The same object while the text is the same. */
export function loadValuesFile({ host, program }: Pick<Request, "host" | "program">): Loaded | undefined {
    const fileName = findInProject({ host, program }, [valuesFileName]).at(0);
    const text = fileName === undefined ? undefined : readBesideProgram(host, fileName);
    const last = loadedByHost.get(host);
    if (text === undefined) loadedByHost.delete(host);
    else if (last?.fileName !== fileName || last?.text !== text) {
        const values = text.length > maxCharacters ? undefined : parseValuesFile(fileName!, text);
        loadedByHost.set(host, { fileName: fileName!, text, values });
    }
    return loadedByHost.get(host);
}
