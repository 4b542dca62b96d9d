import { expect } from "chai";
import { join } from "node:path";
import { LspClient } from "../../scripts/support/lspClient.ts";
import { getNativeCommand, nativeConfiguration } from "../../scripts/support/native.ts";
import { readManifest, repositoryRoot } from "../../src/patch/manifest.ts";
import { createWorkspace } from "../harness/workspace.ts";
import { bin, createProject, install, succeed } from "./installed.ts";

const text = `declare function set(open: "a" | "b" | string, workaround: "c" | (string & {}), closed: "d" | "e", mixed: "f" | "on1" | \`on\${string}\`): void;
declare const tins: Record<"key" | string, 1> & { own: 1 };
set("", "", "", "");
tins.own;`;

describe("the language server's tarball", function () {
    this.timeout(900_000);
    const store = createWorkspace();
    const tarball = store.path(`open-unions-lsp-${readManifest(repositoryRoot).openUnions.version}.tgz`);
    before(() => succeed(store, "npm", "pack", join(repositoryRoot, "built/server")));

    it("installs globally, with no dependency and no script", () => {
        succeed(store, "npm", "install", "--global", "--prefix", store.path("global"), tarball);
        expect(succeed(store, store.path("global/bin/open-unions-lsp"), "--version")).to.match(/^open-unions-lsp /);
        expect(JSON.parse(store.read("global/lib/node_modules/open-unions-lsp/package.json"))).not.to.have.any.keys(
            "dependencies",
            "scripts",
        );
    });

    const project = createProject({
        "tsconfig.json": { compilerOptions: { strict: true, types: [], lib: ["es2026"] } },
        "main.ts": text,
    });
    before(() => install(project, "typescript@7.1.2", tarball));

    it("checks a project that has only TypeScript 7", () => {
        project.write({ "typo.ts": 'export const side: "center" | string = "centre";' });
        const { status, output } = bin(project, "open-unions-check");
        expect([status, output.split("\n")[0]]).to.deep.equal([
            1,
            'typo.ts(1,41): warning TS492209: Did you mean "center"?',
        ]);
    });

    it("makes the lists of TypeScript 7 complete, with nothing twice", async () => {
        expect(bin(project, "tsc", "--version").output).to.match(/^Version 7\./);
        const commands = [
            getNativeCommand(project.path()),
            [project.path("node_modules/.bin/open-unions-lsp"), "--stdio"],
        ];
        const clients = commands.map(
            command => new LspClient(command, { folders: [project.path()], configuration: nativeConfiguration }),
        );
        try {
            const path = project.path("main.ts");
            for (const client of clients) await client.write(path, text);
            const lists = [];
            for (const offset of [
                ...[...text.matchAll(/""/g)].map(({ index }) => index + 1),
                text.lastIndexOf("own"),
            ]) {
                lists.push((await Promise.all(clients.map(client => client.complete(path, offset)))).flat().sort());
            }
            expect(lists).to.deep.equal([["a", "b"], ["c"], ["d", "e"], ["f", "on1"], ["key", "own"]]);
        } finally {
            for (const client of clients) await client.close();
        }
    });
});
