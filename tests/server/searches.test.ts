// References, highlights and rename of a value, in the language server and in tsserver.
import { expect } from "chai";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { toPosition, toUri } from "../../scripts/support/lspClient.ts";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { describeServer, withLanguageServer, withSharedServer } from "../harness/languageServer.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, locate, smallOptions } from "../harness/workspace.ts";
import { applyEdits, compose, withComponents } from "./componentProjects.ts";

const member = references => ({ compilerOptions: { ...smallOptions, composite: true }, references });
const main = `import { align, mix, tins } from "../paint/tone";
mix("warm"); tins.warm; align("left"); mix.length; \`\${tins}\`; env.PORT; parseInt("ten");`;
const monorepo = {
    "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "shop" }, { path: "paint" }] },
    "paint/tsconfig.json": member([]),
    "paint/tone.ts": `export type Tone = "warm" | "cold" | string;
export declare const tins: Record<Tone, 1>;
export declare function mix(tone: Tone): void;
export declare function align(side: "left" | "right"): void;
declare global { namespace NodeJS { interface ProcessEnv { [name: string]: string } } const env: NodeJS.ProcessEnv; }`,
    "app/tsconfig.json": member([{ path: "../paint" }]),
    "app/main.ts": main,
    "shop/tsconfig.json": member([{ path: "../paint" }]),
    "shop/closed.ts": `import { mix, tins } from "../paint/tone";\nmix('warm'); env.PORT; parseInt("ten");\nconst { warm } = tins;`,
    ".env.example": "PORT=hidden",
    ".open-unions.d.ts": 'declare function parseInt(text: "ten" | string): void;',
};
const ofWarm = ["closed.ts:2", "closed.ts:3", "main.ts:2", "main.ts:2", "tone.ts:1"];

const describePlaces = places =>
    places?.map(({ uri, range }) => `${uri.split("/").at(-1)}:${range.start.line + 1}`).sort();
const context = { includeDeclaration: true };

describe("a search for a value in tsserver", () => {
    it("reaches closed projects and the files beside them, and renames in all", async () => {
        const workspace = createWorkspace(monorepo);
        const server = new TsServer(packages.fork);
        const at = prefix => locate(workspace.path("app/main.ts"), main, prefix);
        const show = spans => spans.map(({ file, start }) => `${file.split("/").at(-1)}:${start.line}`).sort();
        try {
            await server.request("updateOpen", {
                openFiles: [{ file: workspace.path("app/main.ts"), projectRootPath: workspace.path() }],
            });
            expect(show((await server.request("references", at('mix("wa'))).refs)).to.deep.equal(ofWarm);
            const { refs } = await server.request("references", at("env.PO"));
            expect(show(refs)).to.deep.equal([".env.example:1", "closed.ts:2", "main.ts:2"]);
            expect(JSON.stringify(refs)).not.to.contain("hidden");

            const getRenamed = async prefix =>
                show(
                    (await server.request("rename", at(prefix))).locs.flatMap(({ file, locs }) =>
                        locs.map(span => ({ file, ...span })),
                    ),
                );
            expect(await getRenamed("tins.wa")).to.deep.equal(ofWarm);
            expect(await getRenamed('("te')).to.deep.equal([".open-unions.d.ts:1", "closed.ts:2", "main.ts:2"]);

            await server.open(
                workspace.path("shop/closed.ts"),
                `${monorepo["shop/closed.ts"]}\nlet usual = "warm"; mix(usual);`,
            );
            expect((await server.request("rename", at('mix("wa'))).info.localizedErrorMessage).to.contain(
                "shop/closed.ts(4,14)",
            );
        } finally {
            await server.close();
        }
    });
});

describeServer("a search for a value in the language server", () => {
    it("gives what the editor's TypeScript has not, in every project", () =>
        withSharedServer(monorepo, {}, async ({ client, open, workspace }) => {
            const declared = await open(".env.example", "PO‸RT=hidden");
            expect(describePlaces(await client.ask("textDocument/references", ...declared, { context }))).to.deep.equal(
                [".env.example:1", "closed.ts:2", "main.ts:2"],
            );

            const [path] = await open("app/main.ts", main);
            const ask = (method, text, more) =>
                client.ask(`textDocument/${method}`, path, main.indexOf(text) + text.length, more);
            for (const text of ['mix("wa', "tins.wa"])
                expect(describePlaces(await ask("references", text, { context }))).to.deep.equal(ofWarm);
            expect(await ask("references", 'mix("wa', { context: { includeDeclaration: false } })).to.have.length(4);
            expect(await ask("documentHighlight", 'mix("wa')).to.have.length(2);
            for (const method of ["references", "documentHighlight", "prepareRename"])
                for (const text of ['("le', "mix.len", "; ali", "${ti"])
                    expect(await ask(method, text, { context }), text).to.equal(null);

            const renameTo = async newName => {
                const { changes } = await ask("rename", 'mix("wa', { newName });
                return applyEdits(workspace.read("shop/closed.ts"), changes[toUri(workspace.path("shop/closed.ts"))]);
            };
            expect(await renameTo("hot"))
                .to.contain("mix('hot');")
                .and.to.contain("{ hot: warm }");
            expect(await renameTo("it's"))
                .to.contain("mix('it\\'s');")
                .and.to.contain(`{ "it's": warm }`);
            expect(await renameTo("cold").catch(({ message }) => message)).to.contain('its union has "cold" already');
        }));

    it("names the alias in hover, where TypeScript's own text says string", () =>
        withSharedServer({}, {}, async ({ client, open }) => {
            const at = await open("a.ts", 'type Tone = "warm" | string; declare const to‸nes: Tone[];');
            expect((await client.ask("textDocument/hover", ...at)).contents.value).to.equal(
                "`Tone` is shown as `string`.",
            );
        }));

    it("answers for an ordinary name while it loads, and can be cancelled", () => {
        // The worker never gets past its start.
        const stall =
            'if (!require("node:worker_threads").isMainThread) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);';
        return withLanguageServer(
            { ...monorepo, "stall.cjs": stall },
            { preload: "stall.cjs" },
            async ({ client, open }) => {
                const [path] = await open("app/main.ts", main);
                for (const method of ["references", "documentHighlight", "prepareRename"])
                    for (const text of ["length", "align(", "tins}`", "paint/tone"])
                        expect(
                            await client.ask(`textDocument/${method}`, path, main.indexOf(text) + 1, { context }),
                            text,
                        ).to.equal(null);

                const source = new CancellationTokenSource();
                const params = {
                    textDocument: { uri: toUri(path) },
                    position: toPosition(main, main.indexOf("warm")),
                    context,
                };
                const asked = client.connection.sendRequest("textDocument/references", params, source.token);
                source.cancel();
                expect(await asked.catch(({ code }) => code)).to.equal(-32800);
            },
        );
    });

    for (const framework of ["vue", "svelte"]) {
        it(`reaches the markup of closed ${framework} components, or says that it cannot`, () => {
            const bound = framework === "vue" ? `:fit="'cover'"` : 'fit={"cover"}';
            const text = compose(
                framework,
                'const fit: Fit = "cover";',
                `<Child fit="cover" /><Child ${bound} /><p title="cover"></p>`,
            );
            return withComponents(
                framework,
                { [`src/Closed.${framework}`]: text },
                async ({ client, open, workspace }) => {
                    const at = await open(
                        "src/main.ts",
                        'import type { Fit } from "./fit"; export const fit: Fit = "co‸ver";',
                    );
                    const lines = framework === "vue" ? [4, 7, 7] : [4, 6, 6];
                    expect(
                        describePlaces(await client.ask("textDocument/references", ...at, { context })),
                    ).to.deep.equal([...lines.map(line => `Closed.${framework}:${line}`), "fit.ts:1", "main.ts:1"]);
                    const rename = newName =>
                        client.ask("textDocument/rename", ...at, { newName }).catch(({ message }) => message);
                    const { changes } = await client.ask("textDocument/rename", ...at, { newName: "fill" });
                    expect(applyEdits(text, changes[toUri(workspace.path(`src/Closed.${framework}`))])).to.equal(
                        text.replace(/(?<!title=")cover/g, "fill"),
                    );
                    expect(await rename('a"b')).to.contain(`cannot be written at src/Closed.${framework}`);

                    const unread =
                        framework === "vue"
                            ? '<template lang="pug">Child(fit="cover")</template>'
                            : '{#if}<Child fit="cover" {';
                    await open(`src/Unread.${framework}`, unread);
                    expect(await rename("fill")).to.contain(`Unread.${framework} cannot be read`);
                },
            );
        });
    }
});

describeServer("a value from a file that the values file names", () => {
    it("is renamed there too", () => {
        const files = {
            "app/tsconfig.json": {},
            "app/.open-unions.d.ts": '/// <reference path="../common/values.d.ts" />',
            "app/a.ts": "",
            "common/en.json": '{ "title": "" }',
            "common/values.d.ts":
                'declare module "../app/a" { function t(key: keyof typeof import("./en.json") | string): void }',
        };
        return withSharedServer(files, {}, async ({ client, open }) => {
            const place = await open("app/a.ts", 'export declare function t(key: string): void;\nt("‸title");');
            const { changes } = await client.ask("textDocument/rename", ...place, { newName: "name" });
            expect(Object.keys(changes).map(uri => uri.split("/").at(-1))).to.have.members(["a.ts", "en.json"]);
        });
    });
});
