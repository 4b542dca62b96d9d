// Runs a framework's generator, and falls back on less of the file where it fails.
import { createRequire } from "node:module";
import ts from "typescript";
import type { Framework } from "./frameworks.ts";
import type { Generated, Generator, MappedSpan, FrameworkSettings } from "./generator.ts";
import { generateRepaired } from "./repaired.ts";
import { findRepairs, type Insertion } from "./repairs.ts";
import { findScripts, keepOnly, type ScriptBlock } from "./scriptBlocks.ts";

export interface Component extends Generated {
    readonly original: string;
    readonly scripts: readonly ScriptBlock[];
}

const generators = new Map<Framework, Generator>();

export function loadGenerator(framework: Framework): Generator {
    if (!generators.has(framework))
        generators.set(framework, createRequire(__filename)(`./${framework.extension}.cjs`) as Generator);
    return generators.get(framework)!;
}

export function generateComponent(
    framework: Framework,
    fileName: string,
    original: string,
    isNeededInFull: boolean,
    settings: FrameworkSettings | undefined,
): Component | undefined {
    const generator = loadGenerator(framework);
    const isScript = !fileName.endsWith(`.${framework.extension}`);
    const scripts = isScript ? [] : findScripts(original);
    const needsMarkup =
        isScript || isNeededInFull || !!settings?.exportsAllMarkup || framework.exportedMarkup.test(original);
    const run = (text: string, insertions: readonly Insertion[] = []): Generated | undefined => {
        // Svelte counts its offsets from after a byte order mark.
        const generated = generateRepaired(text.replace(/^\uFEFF/, " "), insertions, repaired =>
            generator.generate(fileName, repaired, settings),
        );
        // A generator may rewrite what it calls a copy, as Vue does a line's end.
        const isExact = ({ start, originalStart, length }: MappedSpan): boolean =>
            original.startsWith(generated!.text.slice(start, start + length), originalStart);
        return generated && { ...generated, mappings: generated.mappings.filter(isExact) };
    };
    const repair = (dropsUnfinished: boolean): Insertion[] =>
        findRepairs(framework, original, scripts, dropsUnfinished);
    const repairs = needsMarkup && !isScript ? repair(false) : [];
    const onlyScripts = (): string =>
        keepOnly(
            original,
            scripts.map(({ start, end }) => [start, end]),
        );
    const attempts = [
        ...(repairs.length ? [() => run(original, repairs), () => run(original, repair(true))] : []),
        ...(needsMarkup ? [() => run(original)] : []),
        () => run(onlyScripts()),
    ];
    let problem: string | undefined;
    let broken: Generated | undefined;
    for (const attempt of attempts) {
        try {
            const generated = attempt();
            if (!generated) return undefined;
            const hasMarkup = attempt !== attempts.at(-1);
            if (isScript || !needsMarkup || isWhole(generated))
                return { ...generated, problem: hasMarkup ? generated.problem : problem, original, scripts };
            broken ??= generated;
            problem ??= "Its generated code is broken.";
        } catch (error) {
            if (isScript) return undefined;
            problem ??= String((error as Error).message).split("\n")[0];
        }
    }
    // Then it is a script that is half typed, and the markup is not at fault.
    if (broken) return { ...broken, original, scripts };
    // The scripts as they are, without what the framework makes of them.
    const text = keepOnly(
        original,
        scripts.map(({ contentStart, contentEnd }) => [contentStart, contentEnd]),
    );
    return {
        original,
        scripts,
        problem,
        text: `${text}\n;export default undefined;`,
        scriptKind: scripts.some(({ isTypeScript }) => isTypeScript) ? ts.ScriptKind.TS : ts.ScriptKind.JS,
        mappings: scripts.map(({ contentStart: start, contentEnd }) => ({
            start,
            originalStart: start,
            length: contentEnd - start,
            takesValues: true,
        })),
    };
}

/** A generator may lose count of its brackets, and not throw. The error then shows in what it writes after the last copy. */
function isWhole({ text, mappings, scriptKind }: Generated): boolean {
    const lastCopyEnd = mappings.reduce((end, { start, length }) => Math.max(end, start + length), 0);
    const { parseDiagnostics } = ts.createSourceFile("generated", text, ts.ScriptTarget.Latest, false, scriptKind);
    return parseDiagnostics.every(({ start }) => !text.slice(lastCopyEnd, start).includes("\n"));
}
