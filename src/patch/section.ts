import { build, type BuildFailure, type Message, type Plugin } from "esbuild";
import type { SourceMapPayload } from "node:module";
import { relative, resolve } from "node:path";
import { getEntryName, type Hook } from "./hooks/hook.ts";
import { repositoryRoot } from "./manifest.ts";
import { BuildError } from "./problems.ts";

/** Makes `import ts from "typescript"` mean the variable `upstream`, which the patcher binds to the bundle's own names. */
const useEnclosingBundle: Plugin = {
    name: "use-enclosing-bundle",
    setup(plugin) {
        plugin.onResolve({ filter: /^typescript$/ }, () => ({ path: "typescript", namespace: "enclosing" }));
        plugin.onLoad({ filter: /./, namespace: "enclosing" }, () => ({
            contents: "var upstream = bound; export { upstream as default };",
        }));
    },
};

export interface Section {
    readonly text: string;
    readonly map: SourceMapPayload;
}

/** Our modules that the hooks call, as one script. It reads `bound` and `forkVersion`, and assigns `entries`. */
export async function bundleOurCode(
    hooks: readonly Hook[],
    codeDirectory: string,
    builtInValues: string,
): Promise<Section> {
    const references = [...new Set(hooks.flatMap(hook => ("with" in hook ? [hook.with] : [])))];
    const malformed = references.find(reference => !/^[^."]+\.[A-Za-z_$][\w$]*$/.test(reference));
    if (malformed !== undefined)
        throw new BuildError(
            `A hook has with: "${malformed}". Write a module, a dot and a function, as in "rules/keys.mergeKeys".`,
        );
    const imports = references.map(reference => {
        const [module, name] = reference.split(".");
        return `import { ${name} as ${getEntryName(reference)} } from "./${module}.ts";`;
    });
    const { outputFiles } = await build({
        stdin: {
            contents: `${imports.join("\n")}\nentries = {\n${references.map(getEntryName).join(",\n")}\n};`,
            resolveDir: codeDirectory,
        },
        absWorkingDir: codeDirectory,
        bundle: true,
        define: { builtInValuesJson: JSON.stringify(builtInValues) },
        write: false,
        outfile: "section.js",
        sourcemap: "external",
        sourcesContent: false,
        format: "esm",
        target: "es2020",
        // ts-patch indents every line of a bundle, which would change a template literal that spans lines.
        supported: { "template-literal": false },
        tsconfigRaw: {},
        logLevel: "silent",
        plugins: [useEnclosingBundle],
    }).catch((failure: Partial<BuildFailure>) => {
        if (!failure.errors) throw failure as Error;
        throw new BuildError(failure.errors.map(error => describeError(error, references, codeDirectory)).join("\n"));
    });
    const [map, script] = [".map", ".js"].map(end => outputFiles.find(({ path }) => path.endsWith(end))!.text);
    const payload = JSON.parse(map) as SourceMapPayload;
    return {
        text: script,
        map: { ...payload, sources: payload.sources.map(source => resolve(codeDirectory, source)) },
    };
}

/** The script that we give esbuild starts with one import for each reference. */
function describeError({ text, location }: Message, references: readonly string[], codeDirectory: string): string {
    const show = (file: string): string => relative(repositoryRoot, resolve(codeDirectory, file));
    const reference = location?.file === "<stdin>" && references[location.line - 1];
    if (!reference) return location ? `${show(location.file)}:${location.line}: ${text}` : text;
    const [module, name] = reference.split(".");
    const problem = text.startsWith("Could not resolve") ? "does not exist" : `does not export ${name}`;
    return `A hook has with: "${reference}", but ${show(`${module}.ts`)} ${problem}.`;
}
