import { build, type Plugin } from "esbuild";
import { getEntryName, type Hook } from "./hooks/hook.ts";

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

/** `typescript.js` also runs in browsers. Of dotenv we call only the parser, which needs none of Node's modules. */
const leaveOutNode: Plugin = {
    name: "leave-out-node",
    setup(plugin) {
        plugin.onResolve({ filter: /^(fs|os|path|url)$/ }, ({ path }) => ({ path, namespace: "left-out" }));
        plugin.onLoad({ filter: /./, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
    },
};

/** Our modules that the hooks call, as one script. It reads `bound` and `forkVersion`, and assigns `entries`. */
export async function bundleOurCode(
    hooks: readonly Hook[],
    sourceDirectory: string,
    builtInValues: string,
): Promise<string> {
    const references = [...new Set(hooks.flatMap(hook => ("with" in hook ? [hook.with] : [])))];
    const imports = references.map(reference => {
        const [module, name] = reference.split(".");
        return `import { ${name} as ${getEntryName(reference)} } from "./${module}.ts";`;
    });
    const { outputFiles } = await build({
        stdin: {
            contents: `${imports.join("\n")}\nentries = {\n${references.map(getEntryName).join(",\n")}\n};`,
            resolveDir: sourceDirectory,
        },
        absWorkingDir: sourceDirectory,
        bundle: true,
        define: { builtInValuesJson: JSON.stringify(builtInValues) },
        write: false,
        format: "esm",
        target: "es2020",
        // ts-patch indents every line of a bundle, which would change a template literal that spans lines.
        supported: { "template-literal": false },
        tsconfigRaw: {},
        logLevel: "silent",
        plugins: [useEnclosingBundle, leaveOutNode],
    });
    return outputFiles[0].text;
}
