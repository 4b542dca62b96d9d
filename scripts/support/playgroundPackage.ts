// The playground as a static folder. Every address in it is relative, so that it works from a sub-path.
import type { BuildOptions } from "esbuild";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { caseOptions } from "../../playground/worker/service.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { bundle } from "./bundles.ts";
import { installCorpus, writeFile } from "./corpora.ts";

export const playgroundDirectory = join(repositoryRoot, "built/playground");

/** The fork must be built. */
export async function buildPlayground(): Promise<void> {
    const packages = join(installCorpus("playground"), "node_modules");
    rmSync(playgroundDirectory, { recursive: true, force: true });
    const options: BuildOptions = {
        platform: "browser",
        target: "es2022",
        outExtension: {},
        minify: true,
        logLevel: "error",
        nodePaths: [packages],
        // Its `paths` lead to types, and not to code.
        tsconfigRaw: {},
    };
    await bundle(
        playgroundDirectory,
        {
            ...options,
            entryPoints: { start: "playground/page/start.ts" },
            format: "esm",
            splitting: true,
            loader: { ".ttf": "file" },
        },
        {
            ...options,
            entryPoints: { compiler: "playground/worker/main.ts", editor: "monaco-editor/editor/editor.worker.js" },
            alias: { fork: "./lib/typescript.js" },
        },
    );
    writeFile(join(playgroundDirectory, "libraries.json"), readLibraries());
    const notices = ["LICENSE.txt", "NOTICE.txt", "ThirdPartyNoticeText.txt"];
    for (const path of ["playground/index.html", "playground/style.css", "editors/vscode/icon.svg", ...notices])
        cpSync(join(repositoryRoot, path), join(playgroundDirectory, basename(path)));
    cpSync(join(packages, "monaco-editor/ThirdPartyNotices.txt"), join(playgroundDirectory, "MonacoNotices.txt"));
}

/** The `lib.*.d.ts` files that the playground's options load, by their paths in the worker. */
function readLibraries(): Record<string, string> {
    const texts = new Map<string, string>();
    const names = new Set(caseOptions.lib);
    for (const name of names) {
        const text = readFileSync(join(repositoryRoot, `lib/lib.${name}.d.ts`), "utf8");
        texts.set(`/lib/lib.${name}.d.ts`, text);
        for (const { fileName } of ts.preProcessFile(text, false).libReferenceDirectives) names.add(fileName);
    }
    return Object.fromEntries(texts);
}
