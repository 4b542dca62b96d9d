// The language server as a package of its own, with the fork inside.
import type { Plugin } from "esbuild";
import { chmodSync, cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { bundle } from "./bundles.ts";
import { writeFile } from "./corpora.ts";
import { frameworks } from "../../src/server/components/frameworks.ts";

export const serverDirectory = join(repositoryRoot, "built/server");

const useTheFork: Plugin = {
    name: "use-the-fork",
    setup: plugin =>
        plugin.onResolve({ filter: /^typescript$/ }, () => ({ path: "./lib/typescript.js", external: true })),
};

/** The typings that generated components refer to. */
const shims = [
    ...["template-helpers", "props-fallback", "vue-3.4-shims"].map(name => `@vue/language-core/types/${name}.d.ts`),
    ...["svelte-shims-v4", "svelte-jsx-v4"].map(name => `svelte2tsx/${name}.d.ts`),
];

const commands = { "open-unions-lsp": "server", "open-unions-check": "check" };

/** The fork must be built. */
export async function buildServer(): Promise<void> {
    rmSync(serverDirectory, { recursive: true, force: true });
    await bundle(
        serverDirectory,
        {
            entryPoints: {
                server: "src/server/main.ts",
                worker: "src/server/worker/main.ts",
                check: "src/server/check/main.ts",
                checker: "src/server/check/checker.ts",
            },
            plugins: [useTheFork],
        },
        {
            entryPoints: Object.fromEntries(
                frameworks.map(({ extension }) => [extension, `src/server/components/${extension}.ts`]),
            ),
            plugins: [useTheFork],
            minify: true,
            conditions: ["production"],
            define: { "process.env.NODE_ENV": '"production"' },
        },
    );
    for (const shim of shims)
        cpSync(join(repositoryRoot, "node_modules", shim), join(serverDirectory, "types", basename(shim)));
    const isNeeded = (path: string): boolean =>
        /^(lib|lib\..*d\.ts|typescript\.js|open-unions\.json)$/.test(basename(path));
    cpSync(join(repositoryRoot, "lib"), join(serverDirectory, "lib"), { recursive: true, filter: isNeeded });
    for (const name of ["LICENSE.txt", "NOTICE.txt", "ThirdPartyNoticeText.txt"])
        cpSync(join(repositoryRoot, name), join(serverDirectory, name));
    cpSync(join(repositoryRoot, "docs/server.md"), join(serverDirectory, "README.md"));
    for (const [command, script] of Object.entries(commands)) {
        writeFile(join(serverDirectory, "bin", command), `#!/usr/bin/env node\nrequire("../${script}.cjs");\n`);
        chmodSync(join(serverDirectory, "bin", command), 0o755);
    }
    writeFile(join(serverDirectory, "package.json"), {
        name: "open-unions-lsp",
        version: readManifest(repositoryRoot).openUnions.version,
        description: "A language server that adds the suggestions of open unions beside any TypeScript server",
        license: "Apache-2.0",
        bin: Object.fromEntries(Object.keys(commands).map(command => [command, `bin/${command}`])),
        engines: { node: ">=20" },
    });
}
