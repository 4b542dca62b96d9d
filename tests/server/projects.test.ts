// Projects that are not as this machine or this compiler would have them.
import { expect } from "chai";
import { linkSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { toUri, until } from "../../scripts/support/lspClient.ts";
import { describeServer, withLanguageServer, withSharedServer } from "../harness/languageServer.ts";
import { smallOptions } from "../harness/workspace.ts";

const small = { "tsconfig.json": { compilerOptions: smallOptions } };
const tone = value => `export type Tone = "${value}" | string;`;
const use = from => `import type { Tone } from "${from}";\nconst tone: Tone = "‸";`;

describeServer("the language server reads a project", () => {
    for (const [version, expected] of Object.entries({ "5.9.3": ["a"], "6.0.3": [], "7.0.1": [] })) {
        it(`with the defaults of TypeScript ${version}`, () => {
            const files = {
                "tsconfig.json": { compilerOptions: { lib: ["es5"], module: "commonjs" } },
                "node_modules/typescript/package.json": { version },
                "node_modules/@types/runner/index.d.ts": 'type Global = "a" | string;',
                "node_modules/old/package.json": { types: "types.d.ts", exports: "./main.js" },
                "node_modules/old/types.d.ts": tone("a"),
            };
            return withSharedServer(files, {}, async ({ complete }) => {
                expect(await complete("main.ts", 'export const a: Global = "‸";')).to.deep.equal(expected);
                expect(await complete("main.ts", use("old"))).to.deep.equal(expected);
            });
        });
    }

    it("that is JavaScript as the editor does, though TypeScript 5 lies beside it", () => {
        const files = {
            "jsconfig.json": { compilerOptions: { target: "es2020", lib: ["es5"] } },
            "node_modules/typescript/package.json": { version: "5.9.3" },
            "node_modules/ui/index.d.ts": 'export function paint(tone: "a" | string): void;',
        };
        return withSharedServer(files, {}, async ({ complete }) => {
            expect(await complete("main.js", 'import { paint } from "ui";\npaint("‸");')).to.deep.equal(["a"]);
        });
    });

    it("with the typings that the editor has acquired", () => {
        const types = "cache/typescript/6.0/node_modules/@types";
        const files = {
            "cache.cjs": 'process.env.XDG_CACHE_HOME = __dirname + "/cache";',
            [`${types}/ui/index.d.ts`]: 'export function paint(tone: "a" | string): void;',
            [`${types}/widgets/index.d.ts`]: 'declare function widget(kind: "b" | string): void;',
            "app/jsconfig.json": {
                compilerOptions: { lib: ["es5"] },
                typeAcquisition: { include: ["widgets"], enable: true },
            },
        };
        return withLanguageServer(files, { preload: "cache.cjs" }, async ({ complete }) => {
            expect(await complete("app/main.js", 'import { paint } from "ui";\npaint("‸");')).to.deep.equal(["a"]);
            expect(await complete("app/main.js", 'widget("‸");')).to.deep.equal(["b"]);
        });
    });

    it("through clean builds of a folder that it imports", () => {
        const files = { "code/app/tsconfig.json": small["tsconfig.json"], "code/ui/dist/index.d.ts": tone("v0") };
        return withSharedServer(files, {}, async ({ client, open, workspace }) => {
            const at = await open("code/app/main.ts", use("../ui/dist"));
            for (let build = 1; build <= 5; build++) {
                await until(async () => (await client.complete(...at)).join() === `v${build - 1}`);
                rmSync(workspace.path("code/ui/dist"), { recursive: true });
                workspace.write({ "code/ui/dist/index.d.ts": tone(`v${build}`) });
            }
        });
    });

    it("by the editor's file events, where its own watchers see nothing", () => {
        const blind = 'const fs = require("fs"); fs.watch = () => ({ on() {}, close() {} }); fs.watchFile = () => {};';
        const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
        const files = { ...small, "blind.cjs": blind, "tone.ts": tone("a") };
        return withLanguageServer(
            files,
            { preload: "blind.cjs", capabilities },
            async ({ client, open, workspace }) => {
                const at = await open("main.ts", use("./tone"));
                expect(await client.complete(...at)).to.deep.equal(["a"]);
                expect(client.requests).to.include("client/registerCapability");
                workspace.write({ "tone.ts": tone("b") });
                const changes = [{ uri: toUri(workspace.path("tone.ts")), type: 2 }];
                await client.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
                await until(async () => (await client.complete(...at)).join() === "b");
            },
        );
    });

    it("under Plug'n'Play, and says once that packages do not resolve", () =>
        withLanguageServer({ ...small, ".pnp.cjs": "throw 1;" }, {}, async ({ client, complete }) => {
            for (const name of ["a.ts", "b.ts"]) await complete(name, use("ui"));
            const shown = client.getNotifications("window/showMessage").map(({ message }) => message);
            expect(shown).to.have.length(1);
            expect(shown[0]).to.include("Plug'n'Play");
        }));

    it("of over 5,000 files from its open and its global files, and says so", () => {
        const many = Array.from({ length: 5000 }, (_, index) => [`many/${index}.ts`, 'import type {} from "../deep";']);
        const files = {
            "tsconfig.json": { compilerOptions: smallOptions, exclude: ["deep.ts", "far.ts"] },
            ...Object.fromEntries(many),
            "global.ts": 'declare namespace App {\nexport type Tone = "global" | Deep | Far | string;\n}',
            "added.ts": 'export const gap = `${8}px`;\ndeclare global { type Deep = "added" }',
            "deep.ts": "export {};",
            "referring.ts": '/// <reference path="far.ts" />\nexport {};',
            "far.ts": 'type Far = "far";',
        };
        return withSharedServer(files, {}, async ({ complete, getLog }) => {
            for (const name of ["many/0.ts", "many/1.ts"])
                expect(await complete(name, 'export const a: App.Tone = "‸";')).to.deep.equal([
                    "global",
                    "added",
                    "far",
                ]);
            expect(getLog()).to.have.length(1);
            expect(getLog()[0]).to.include("5003 files, more than 5000");
        });
    });

    it("and does not load it again for a build's output", () => {
        const files = {
            "code/app/tsconfig.json": { compilerOptions: { ...smallOptions, outDir: "dist" } },
            "code/app/main.ts": "",
        };
        const capabilities = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
        return withLanguageServer(files, { capabilities }, async ({ workspace, client, complete }) => {
            await complete("code/app/main.ts", use("./tone"));
            const countRefreshes = () =>
                client.requests.filter(method => method === "workspace/diagnostic/refresh").length;
            const before = countRefreshes();
            workspace.write({ "code/app/dist/main.js": "", "code/app/.next/page.js": "", "code/app/.git/index": "" });
            // Upstream reports a change after 2.5 seconds.
            await sleep(3500);
            expect(countRefreshes()).to.equal(before);
            workspace.write({ "code/app/tone.ts": tone("a") });
            await until(() => countRefreshes() > before);
        });
    });

    it("on a disk that ignores case", () => {
        // The compiler finds that out by looking for its own file with the case swapped.
        const mock = `const fs = require("fs"), { statSync } = fs;
fs.statSync = (path, options) => statSync(String(path).endsWith("/TYPESCRIPT.JS") ? __filename : path, options);`;
        return withLanguageServer(
            { ...small, "mock.cjs": mock, "tone.ts": tone("disk") },
            { preload: "mock.cjs" },
            async ({ workspace, complete, open }) => {
                if (process.platform === "linux") linkSync(workspace.path("tone.ts"), workspace.path("Tone.ts"));
                expect(await complete("main.ts", use("./Tone"))).to.deep.equal(["disk"]);
                await open("tone.ts", tone("unsaved"));
                expect(await complete("main.ts", use("./Tone"))).to.deep.equal(["unsaved"]);
            },
        );
    });

    it("on a network share", () => {
        // `file://server/share/` is `\\server\share\`, as on Windows, and that share is the mock's directory.
        const mock = String.raw`const fs = require("fs"), url = require("url"), { fileURLToPath } = url;
url.fileURLToPath = uri => (uri.startsWith("file://server/") ? uri.slice(5).replaceAll("/", "\\") : fileURLToPath(uri));
const map = call => (path, ...rest) => call(String(path).replace(/^\/\/?server\/share/, __dirname), ...rest);
const native = path => (path.startsWith("//server") ? path : realpathSync.native(path)), { realpathSync } = fs;
for (const name of ["statSync", "readFileSync", "readdirSync", "watch"]) fs[name] = map(fs[name]);
fs.realpathSync = Object.assign(path => realpathSync(path), { native });`;
        const files = {
            "mock.cjs": mock,
            "app/tsconfig.json": { compilerOptions: { ...smallOptions, paths: { tone: ["./src/tone.ts"] } } },
            "app/src/tone.ts": tone("shared"),
            "app/src/main.ts": "",
        };
        return withLanguageServer(files, { preload: "mock.cjs" }, async ({ complete }) => {
            expect(await complete("file://server/share/app/src/main.ts", use("tone"))).to.deep.equal(["shared"]);
        });
    });
});
