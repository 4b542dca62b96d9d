// Usage: hereby hovers --packages=NAME,NAME [--sample=N]
// Hovers every declaration in the typings of real libraries, and lists the lines that the fork adds.
import { join } from "node:path";
import { parseArgs } from "node:util";
import ts from "typescript";
import { findAll } from "../src/patch/bundle.ts";
import { corpusOptions, installCorpus } from "./support/corpora.ts";
import { main, UsageError } from "./support/main.ts";
import { getPackages, loadTypeScript } from "./support/packages.ts";
import { endProgress, showProgress } from "./support/progress.ts";
import { createService } from "./support/service.ts";

function getAddedLines(directory: string, name: string): { count: number; lines: string[] } {
    const fileName = join(directory, "main.ts");
    const { options } = ts.convertCompilerOptionsFromJson(corpusOptions, directory);
    const files = new Map([[fileName, `import "${name}";`]]);
    const service = createService(loadTypeScript(getPackages().fork), {
        directory,
        fileNames: [fileName],
        options,
        files,
    });
    const typings = service
        .getProgram()!
        .getSourceFiles()
        .filter(file => file.fileName.includes(`/node_modules/${name}/`));
    if (!typings.length) throw new UsageError(`"${name}" is not among the libraries of scripts/support/corpora.ts.`);
    const isDeclared = (node: ts.Node): node is ts.Identifier =>
        ts.isIdentifier(node) && ts.isDeclarationName(node) && !ts.isImportOrExportSpecifier(node.parent);
    const names = typings.flatMap(file => findAll(file, isDeclared));
    const lines = names.flatMap((node, index) => {
        showProgress(`${name}: ${index} of ${names.length}`);
        const added = service
            .getQuickInfoAtPosition(node.getSourceFile().fileName, node.getStart())
            ?.documentation?.at(-1)
            ?.text.trim();
        const shorten = (text: string): string => text.replace(/\s+/g, " ").slice(0, 120);
        return added?.includes("Also allowed: ") ? [`${shorten(node.parent.getText())}  →  ${shorten(added)}`] : [];
    });
    return { count: names.length, lines };
}

await main(() => {
    const { values } = parseArgs({
        options: { packages: { type: "string" }, sample: { type: "string", default: "40" } },
    });
    const sample = Number(values.sample);
    if (!values.packages || !(sample > 0))
        throw new UsageError("Name the packages: npx hereby hovers --packages=stripe,antd --sample=40");
    for (const name of values.packages.split(",")) {
        const { count, lines } = getAddedLines(installCorpus("libraries"), name);
        endProgress();
        console.log(`${name}: ${lines.length} of ${count} declarations gain a line.`);
        const step = Math.max(1, lines.length / sample);
        for (let at = 0; at < lines.length; at += step) console.log(`    ${lines[Math.floor(at)]}`);
    }
});
