// Runs a framework's generator, and falls back on less of the file where it fails.
import { createRequire } from "node:module";
import ts from "typescript";
import type { Framework } from "./frameworks.ts";
import type { Generated, Generator } from "./generator.ts";
import { findScripts, keepOnly, type ScriptBlock } from "./scriptBlocks.ts";

export interface Component extends Generated {
    readonly original: string;
    readonly scripts: readonly ScriptBlock[];
}

export function generateComponent(
    framework: Framework,
    fileName: string,
    original: string,
    isNeededInFull: boolean,
): Component | undefined {
    const { generate } = createRequire(__filename)(`./${framework.extension}.cjs`) as { generate: Generator };
    const isScript = !fileName.endsWith(`.${framework.extension}`);
    const scripts = isScript ? [] : findScripts(original);
    const needsMarkup = isScript || isNeededInFull || framework.exportedMarkup.test(original);
    const texts = [
        ...(needsMarkup ? [original] : []),
        keepOnly(
            original,
            scripts.map(({ start, end }) => [start, end]),
        ),
    ];
    let problem: string | undefined;
    for (const text of texts) {
        try {
            const generated = generate(fileName, text);
            // A generator may rewrite what it calls a copy, as Vue does a line's end.
            const isExact = ({ start, originalStart, length }: Generated["mappings"][number]): boolean =>
                original.startsWith(generated!.text.slice(start, start + length), originalStart);
            return (
                generated && {
                    ...generated,
                    problem: problem ?? generated.problem,
                    mappings: generated.mappings.filter(isExact),
                    original,
                    scripts,
                }
            );
        } catch (error) {
            if (isScript) return undefined;
            problem ??= String((error as Error).message).split("\n")[0];
        }
    }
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
