// The playground as a static folder. Every address in it is relative, so that it works from a sub-path.
import type { BuildOptions } from "esbuild";
import { builtinModules } from "node:module";
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { readPacks, servedPackages } from "./playgroundTypings.ts";
import { bundle, readLicence } from "./bundles.ts";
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
            define: { nodeModules: JSON.stringify(builtinModules) },
        },
    );
    for (const [pack, files] of Object.entries(readPacks()))
        writeFile(join(playgroundDirectory, `${pack}.json`), files);
    appendFileSync(
        join(playgroundDirectory, "BundledLicenses.txt"),
        servedPackages.map(path => `\n\n${readLicence(path)}`).join(""),
    );
    const notices = ["LICENSE.txt", "NOTICE.txt", "ThirdPartyNoticeText.txt"];
    for (const path of ["playground/index.html", "playground/style.css", "editors/vscode/icon.svg", ...notices])
        cpSync(join(repositoryRoot, path), join(playgroundDirectory, basename(path)));
    cpSync(join(packages, "monaco-editor/ThirdPartyNotices.txt"), join(playgroundDirectory, "MonacoNotices.txt"));
}
