import { defaultOptions } from "../../playground/worker/directives.ts";
import { getPackages, loadTypeScript } from "../../scripts/support/packages.ts";
import { createService } from "../../scripts/support/service.ts";
import { getRootNames, parseCase } from "./caseFile.ts";

export const packages = getPackages(process.env.UPSTREAM);
export const stock = loadTypeScript(packages.stock);
export const fork = loadTypeScript(packages.fork);

export const preferences = { quotePreference: "double", includeCompletionsWithInsertText: true };

export { defaultOptions };

const registries = new Map();

/** A language service on a case, given as text or already parsed. Library files are parsed once for all cases. */
export function openCase(ts, testCase, extras = {}) {
    const { files, markers, options: own } = typeof testCase === "string" ? parseCase(testCase) : testCase;
    const { options, errors } = ts.convertCompilerOptionsFromJson({ ...defaultOptions, ...own }, "/");
    if (errors.length) throw new Error(`Bad option in the case: ${errors[0].messageText}`);
    if (!registries.has(ts)) registries.set(ts, ts.createDocumentRegistry());
    const service = createService(
        ts,
        {
            directory: "/",
            fileNames: getRootNames(files),
            options: { ...options, skipDefaultLibCheck: true },
            files,
            ...extras,
        },
        registries.get(ts),
    );
    const at = marker => [markers.get(`${marker}`).file, markers.get(`${marker}`).position];
    const listAt = (marker, given = preferences) => service.getCompletionsAtPosition(...at(marker), given);
    return {
        service,
        files,
        markers,
        at,
        listAt,
        namesAt: marker => listAt(marker)?.entries.map(({ name }) => name) ?? [],
    };
}

export function partsText(...lists) {
    return lists
        .flatMap(parts => parts ?? [])
        .map(({ text }) => text)
        .join("");
}
