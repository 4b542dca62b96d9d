// Turns `lib/typescript.js:201234:5` in a stack into the file and line of our source, for the tasks and the tests.
import { existsSync, readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { join } from "node:path";

/** Of the section of `typescript.js` that has our code. Lines count from 0. */
export interface SectionMap {
    readonly firstLine: number;
    readonly lineCount: number;
    /** With absolute paths. */
    readonly map: SourceMapPayload;
}

/** Outside `lib/`, so it is in no package. */
export function getSourceMapPath(packageDirectory: string): string {
    return join(packageDirectory, "built/section.map.json");
}

const mapped = new Set<string>();

export function showSourceLinesInStacks(packageDirectory: string): void {
    const path = getSourceMapPath(packageDirectory);
    const format = Error.prepareStackTrace?.bind(Error);
    if (!format || mapped.has(path) || !existsSync(path)) return;
    mapped.add(path);
    const { firstLine, lineCount, map } = JSON.parse(readFileSync(path, "utf8")) as SectionMap;
    const bundle = `${join(packageDirectory, "lib/typescript.js")}:`;
    let sourceMap: SourceMap | undefined;
    const translate = (rest: string): string => {
        const [place, line, column] = /^(\d+):(\d+)/.exec(rest) ?? [];
        const inSection = Number(line) - 1 - firstLine;
        if (!place || inSection < 0 || inSection >= lineCount) return bundle + rest;
        const entry = (sourceMap ??= new SourceMap(map)).findEntry(inSection, Number(column) - 1);
        if (!("originalSource" in entry)) return bundle + rest;
        return `${entry.originalSource}:${entry.originalLine + 1}:${entry.originalColumn + 1}${rest.slice(place.length)}`;
    };
    Error.prepareStackTrace = (error, frames) => {
        const [first, ...others] = String(format(error, frames)).split(bundle);
        return first + others.map(translate).join("");
    };
}
