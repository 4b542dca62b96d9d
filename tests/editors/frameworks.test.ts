// Other servers, with the fork as the project's TypeScript. A closed union is the control: it shows that the set-up works.
import { expect } from "chai";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { installCorpus } from "../../scripts/support/corpora.ts";
import { LspClient, until } from "../../scripts/support/lspClient.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { createWorkspace } from "../harness/workspace.ts";
import { copyForkInto } from "./fork.ts";

const getModules = () => join(installCorpus("frameworks"), "node_modules");

function createProject(files) {
    const compilerOptions = { strict: true, types: [], module: "preserve", jsx: "preserve", skipLibCheck: true };
    const project = createWorkspace({ "tsconfig.json": { compilerOptions, include: ["*.ts", "*.vue"] }, ...files });
    copyForkInto(project);
    symlinkSync(join(getModules(), "vue"), project.path("node_modules/vue"), "junction");
    return project;
}

/** At each `""` of the text, once the server has loaded the project. */
async function expectLists(client, path, text, lists) {
    await client.write(path, text);
    const offsets = [...text.matchAll(/""|''/g)].map(({ index }) => index + 1);
    await until(async () => (await client.complete(path, offsets[0])).length);
    const found = [];
    for (const offset of offsets) found.push((await client.complete(path, offset)).sort());
    expect(found).to.deep.equal(lists);
}

const [closed, open] = [
    ["l", "s"],
    ["center", "left"],
];

describe("other servers", function () {
    this.timeout(400_000);
    let client;
    afterEach(() => client?.close());

    it("vtsls", async () => {
        const text = 'export const a: "s" | "l" = "";\nexport const b: "left" | "center" | string = "";';
        const project = createProject({ "main.ts": text });
        const settings = {
            vtsls: { autoUseWorkspaceTsdk: true },
            typescript: { disableAutomaticTypeAcquisition: true },
        };
        const command = [process.execPath, join(getModules(), "@vtsls/language-server/bin/vtsls.js"), "--stdio"];
        client = new LspClient(command, {
            folders: [project.path()],
            capabilities: { workspace: { configuration: true } },
            configuration: { "": settings },
        });
        await expectLists(client, project.path("main.ts"), text, [closed, open]);
    });

    it("Vue, in a script and in a template", async () => {
        const child =
            '<script setup lang="ts">\ndefineProps<{ size?: "s" | "l"; align?: "left" | "center" | string }>();\n</script>\n';
        const text = `<script setup lang="ts">
import Child from "./Child.vue";
const a: "s" | "l" = "";
const b: "left" | "center" | string = "";
</script>
<template><Child :size="''" :align="''" /><Child align="centre" /></template>`;
        const project = createProject({ "Child.vue": child, "App.vue": text });
        const plugins = [{ name: "@vue/typescript-plugin", location: join(getModules(), ".."), languages: ["vue"] }];
        const initializationOptions = {
            plugins,
            disableAutomaticTypingAcquisition: true,
            tsserver: { useSyntaxServer: "never" },
        };
        const command = [
            process.execPath,
            join(repositoryRoot, "node_modules/typescript-language-server/lib/cli.mjs"),
            "--stdio",
        ];
        client = new LspClient(command, {
            folders: [project.path()],
            initializationOptions,
            capabilities: { textDocument: { publishDiagnostics: {} } },
        });
        await expectLists(client, project.path("App.vue"), text, [closed, open, closed, open]);
        const getPushed = () =>
            client.getNotifications("textDocument/publishDiagnostics").flatMap(({ diagnostics }) => diagnostics);
        expect((await until(() => getPushed().find(({ code }) => code === 492209))).message).to.equal(
            'Did you mean "center"?',
        );
    });
});
