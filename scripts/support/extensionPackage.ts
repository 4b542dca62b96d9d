// The VS Code extension, with the language server inside.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { BuildError } from "../../src/patch/problems.ts";
import { bundle } from "./bundles.ts";
import { installPackages, writeFile } from "./corpora.ts";
import { serverDirectory } from "./serverPackage.ts";

export const vsixPath = join(repositoryRoot, "open-unions.vsix");

const plugin = { name: "open-unions-order", version: "1.0.0" };

/** tsserver looks for a plugin only in `node_modules`, which vsce packs only for a dependency. */
export async function packPlugin(root: string): Promise<void> {
    const directory = join(root, "node_modules", plugin.name);
    await bundle(directory, { entryPoints: { plugin: "editors/vscode/plugin/plugin.ts" } });
    rmSync(join(directory, "BundledLicenses.txt"));
    writeFile(join(directory, "index.js"), 'module.exports = require("./plugin.cjs").createPlugin;\n');
    writeFile(join(directory, "package.json"), plugin);
}

/** The server must be built. */
export async function packExtension(): Promise<void> {
    const [source, staging] = ["editors/vscode", "built/vscode"].map(name => join(repositoryRoot, name));
    rmSync(staging, { recursive: true, force: true });
    await bundle(staging, { entryPoints: { extension: "editors/vscode/src/extension.ts" }, external: ["vscode"] });
    cpSync(serverDirectory, join(staging, "server"), { recursive: true });
    await packPlugin(staging);
    const languageFiles = ["suggest.tmLanguage.json", "values.tmLanguage.json", "values.language-configuration.json"];
    for (const name of ["README.md", "icon.png", ...languageFiles]) cpSync(join(source, name), join(staging, name));
    for (const name of ["LICENSE.txt", "NOTICE.txt"]) cpSync(join(repositoryRoot, name), join(staging, name));
    writeFile(join(staging, "probe/probe.ts"), 'export let probe: "fork" | string;\n');
    writeFile(join(staging, "probe/tsconfig.json"), { compilerOptions: { lib: ["es5"], types: [] } });
    writeFile(join(staging, ".vscodeignore"), "server/bin\nserver/check*.cjs\nserver/README.md\n");
    const manifest = JSON.parse(readFileSync(join(source, "package.json"), "utf8")) as object;
    writeFile(join(staging, "package.json"), {
        ...manifest,
        type: undefined,
        dependencies: { [plugin.name]: plugin.version },
        version: readManifest(repositoryRoot).openUnions.version,
    });

    const vsce = join(installPackages("vsce", { "@vscode/vsce": "3.9.2" }), "node_modules/@vscode/vsce/vsce");
    const args = [vsce, "package", "--no-yarn", "--allow-missing-repository", "--out", vsixPath];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: staging, encoding: "utf8" });
    if (status !== 0) throw new BuildError(`vsce could not pack the extension.\n${stdout}${stderr}`);
}
