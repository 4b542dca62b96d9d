// Svelte's own generator and parser. The workspace's compiler, config and preprocessors are not run.
import { join } from "node:path";
import { parse, VERSION } from "svelte/compiler";
import { internalHelpers, svelte2tsx } from "svelte2tsx";
import ts from "typescript";
import { type MappedSpan, findPackage, type Generated, type Generator, shimsDirectory } from "./generator.ts";
import { findScripts } from "./scriptBlocks.ts";

/** A node of the markup's tree, as far as we read it. */
interface Markup {
    readonly type: string;
    readonly name?: string;
    readonly start: number;
    readonly end: number;
    readonly value?: unknown;
    readonly expression?: Markup;
}

export const generate: Generator["generate"] = (fileName, text) =>
    fileName.endsWith(".svelte") ? generateComponent(fileName, text) : addTypesOfKit(fileName, text);

function generateComponent(fileName: string, text: string): Generated {
    const svelte = findPackage(fileName, "svelte");
    const isTsFile = findScripts(text).some(({ isTypeScript }) => isTypeScript);
    // The shims import "svelte", so they must seem to lie where that is found.
    const shims = svelte ? svelte.directory + shimsDirectory : `${join(__dirname, "types").replaceAll("\\", "/")}/`;
    const elements =
        svelte && ts.sys.fileExists(`${svelte.directory}/svelte-html.d.ts`)
            ? `${svelte.directory}/svelte-html.d.ts`
            : `${shims}svelte-jsx-v4.d.ts`;
    const result = svelte2tsx(text, {
        filename: fileName,
        isTsFile,
        parse,
        version: svelte?.version ?? VERSION,
        emitOnTemplateError: true,
        emitJsDoc: true,
        generateSpanMapping: true,
        shimPaths: [`${shims}svelte-shims-v4.d.ts`, elements],
    });
    // The fifth number is 0 for text that was copied, and the sixth has the bit 4 where completions are wanted.
    const mappings = (result.spanMappings ?? []).flatMap(
        ([start, length, originalStart, , kind, features = 4]): MappedSpan | [] =>
            kind === 0 ? { start, originalStart, length, takesValues: !!(features & 4) } : [],
    );
    const generated = { text: result.code, scriptKind: isTsFile ? ts.ScriptKind.TS : ts.ScriptKind.JS, mappings };
    return text.includes("style:") ? addStyles(generated, text, (result as { htmlAst?: unknown }).htmlAst) : generated;
}

function findStyleDirectives(tree: unknown, seen = new Set<unknown>()): Markup[] {
    if (typeof tree !== "object" || !tree || seen.has(tree)) return [];
    seen.add(tree);
    if ((tree as Markup).type === "StyleDirective") return [tree as Markup];
    return Object.values(tree).flatMap(part => findStyleDirectives(part, seen));
}

/** Svelte gives `style:display="none"` no type. So each such string is written once more, where it has CSS's values. */
function addStyles(generated: Generated, original: string, tree: unknown): Generated {
    let { text } = generated;
    const mappings = [...generated.mappings];
    for (const { name, start, end } of findStyleDirectives(tree)) {
        for (const { index, 0: literal } of original.slice(start, end).matchAll(/"[^"{}\\\r\n]*"|'[^'{}\\\r\n]*'/g)) {
            // In `style:display={mode === "a" ? "flex" : "none"}`, the first string is no value of the property.
            const isValue = /(^[^=]*=\s*\{?|[?:]|\|\|)\s*$/.test(original.slice(start, start + index));
            if (!isValue) continue;
            text += `\n;document.body.style.setProperty(${JSON.stringify(name)}, `;
            mappings.push({
                start: text.length,
                originalStart: start + index,
                length: literal.length,
                takesValues: true,
            });
            text += `${literal});`;
        }
    }
    return { ...generated, text, mappings };
}

/** Its config may name others, but only running it would tell. */
const usualPaths = {
    serverHooksPath: "src/hooks.server",
    clientHooksPath: "src/hooks.client",
    universalHooksPath: "src/hooks",
    paramsPath: "src/params",
};

/** SvelteKit types a `load` that has no annotation by writing one in. */
function addTypesOfKit(fileName: string, text: string): Generated | undefined {
    const parseFile = (): ts.SourceFile => ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
    const result = internalHelpers.upsertKitFile(ts, fileName, usualPaths, parseFile);
    if (!result) return undefined;
    const gaps = [{ originalPos: 0, total: 0 }, ...result.addedCode];
    const mappings = gaps.map(({ originalPos, total }, index): MappedSpan => {
        const length = (gaps.at(index + 1)?.originalPos ?? text.length) - originalPos;
        return { start: originalPos + total, originalStart: originalPos, length, takesValues: true };
    });
    return { text: result.text, scriptKind: fileName.endsWith(".ts") ? ts.ScriptKind.TS : ts.ScriptKind.JS, mappings };
}
