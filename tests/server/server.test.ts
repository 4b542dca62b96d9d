import { expect } from "chai";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { listFiles } from "../../scripts/support/baselineFiles.ts";
import { languageServerCommand, toPosition, toUri, until } from "../../scripts/support/lspClient.ts";
import {
    describeServer,
    patient,
    richClient,
    withLanguageServer,
    withSharedServer,
} from "../harness/languageServer.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const config = (options = {}, rest = {}) => ({ compilerOptions: { ...smallOptions, ...options }, ...rest });
const small = { "tsconfig.json": config() };
const color = 'export type Color = "red" | string;';
const use = from => `import type { Color } from "${from}";\nconst color: Color = "‸";`;
const alone = 'const color: "red" | "blue" | string = "‸";';

describeServer("the language server finds a project", () => {
    const layouts = {
        "with extends and paths": [
            {
                "base.json": config({ paths: { "@/*": ["./src/*"] } }),
                "tsconfig.json": { extends: "./base.json" },
                "src/color.ts": color,
            },
            "src/main.ts",
            use("@/color"),
        ],
        "through a solution, as Vite's templates have": [
            {
                "tsconfig.json": {
                    files: [],
                    references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
                },
                "tsconfig.node.json": config({}, { include: ["vite.config.ts"] }),
                "tsconfig.app.json": config({ paths: { color: ["./src/color.ts"] } }, { include: ["src"] }),
                "vite.config.ts": "",
                "src/color.ts": color,
            },
            "src/unsaved.ts",
            use("color"),
        ],
        "with a reference that is not built": [
            {
                "lib/tsconfig.json": config({ composite: true, outDir: "out" }),
                "lib/color.ts": color,
                "app/tsconfig.json": config({}, { references: [{ path: "../lib" }] }),
                "app/main.ts": "",
            },
            "app/main.ts",
            use("../lib/out/color"),
        ],
        "with jsconfig.json": [
            { "jsconfig.json": config(), "types.d.ts": 'type Color = "red" | string;', "main.js": "" },
            "main.js",
            '/** @type {Color} */\nconst color = "‸";',
        ],
        "for a loose file": [{ "color.ts": color }, "main.ts", use("./color")],
        "for a document with no file": [{ "color.ts": color }, "untitled:Untitled-1", use("./color")],
        "of TypeScript 7": [
            { "tsconfig.json": config({ lib: ["ES2026"], target: "es2026", checkers: 4 }) },
            "main.ts",
            'import source x from "y";\nnew Set<"red" | string>().has("‸");',
        ],
        "with what files that it does not import declare": [
            {
                ...small,
                "theme.ts": "export interface Theme {}",
                "colors.ts": 'export {};\ndeclare module "./theme" { interface Theme { color: Global } }',
                "global.ts": "export {};\ndeclare global { type Global = Packaged }",
                "other.ts": 'import "extra";',
                "node_modules/extra/index.d.ts": 'type Packaged = "red" | string;',
            },
            "main.ts",
            'import type { Theme } from "./theme";\nconst theme: Theme = { color: "‸" };',
        ],
    };
    for (const [name, [files, file, text]] of Object.entries(layouts)) {
        it(name, () =>
            withLanguageServer(files, {}, async ({ complete, getLog }) => {
                expect(await complete(file, text)).to.deep.equal(["red"]);
                expect(getLog()).to.deep.equal([]);
            }),
        );
    }

    it("in each of several folders", () => {
        const files = {
            "a/tsconfig.json": config(),
            "a/types.d.ts": 'type C = "a" | string;',
            "b/tsconfig.json": config(),
            "b/types.d.ts": 'type C = "b" | string;',
        };
        return withLanguageServer(files, { folders: ["a", "b"] }, async ({ complete }) => {
            for (const folder of ["a", "b"])
                expect(await complete(`${folder}/main.ts`, 'const c: C = "‸";')).to.deep.equal([folder]);
        });
    });

    it("with a broken config, and says so once", () =>
        withLanguageServer(
            { "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"], ', "color.ts": color },
            {},
            async ({ complete, getLog }) => {
                for (const name of ["main.ts", "other.ts"])
                    expect(await complete(name, use("./color"))).to.deep.equal(["red"]);
                expect(getLog()).to.have.length(1);
                expect(getLog()[0]).to.match(/tsconfig\.json is broken, so some suggestions may be missing: .+/);
            },
        ));

    it("and follows changes on disk, and to its config", () =>
        withLanguageServer(
            { ...small, "src/color.ts": color, "src/main.ts": "" },
            {},
            async ({ workspace, client, open }) => {
                const at = await open("src/main.ts", use("./color"));
                const expectSoon = wanted => until(async () => (await client.complete(...at)).join() === wanted);
                await expectSoon("red");
                workspace.write({ "src/color.ts": color.replace("red", "teal") });
                await expectSoon("teal");
                rmSync(workspace.path("src/color.ts"));
                await expectSoon("");
                workspace.write({ "made/color.ts": color, "tsconfig.json": config({ rootDirs: ["src", "made"] }) });
                await expectSoon("red");
            },
        ));

    it("and runs no code of its own", () => {
        const trap = 'require("fs").writeFileSync(__dirname + "/ran", "");';
        const files = {
            "tsconfig.json": config({ plugins: [{ name: "plugin" }] }),
            "node_modules/plugin/index.js": trap,
            "node_modules/typescript/index.js": trap,
            "node_modules/typescript/lib/typescript.js": trap,
        };
        return withSharedServer(files, {}, async ({ workspace, complete }) => {
            expect(await complete("main.ts", alone)).to.deep.equal(["red", "blue"]);
            expect(listFiles(workspace.path()).filter(name => name.endsWith("ran"))).to.deep.equal([]);
        });
    });
});

describeServer("the language server", () => {
    it("has --version and --help, and names a bad argument", () => {
        const run = (...args) => createWorkspace().run(languageServerCommand[0], [languageServerCommand[1], ...args]);
        expect(run("--version").output).to.match(/^open-unions-lsp \d+\.\d+\.\d+\+\w+ on TypeScript 6/);
        expect(run("--help")).to.include({ status: 0 });
        expect(run("--stdoi"))
            .to.include({ status: 2 })
            .and.to.have.property("output")
            .that.includes("unknown argument --stdoi");
    });

    it("advertises no signature help, reports a bad setting, and exits with its editor", () =>
        withLanguageServer(
            small,
            { settings: { pause: "soon", idleSeconds: -1 } },
            async ({ client, open, getLog }) => {
                expect((await client.initialized).capabilities).not.to.have.property("signatureHelpProvider");
                expect(getLog().join())
                    .to.include('"pause" takes a number')
                    .and.to.include('"idleSeconds" takes a number');
                await open("main.ts", alone);
                client.child.stdin.end();
                await once(client.child, "close");
            },
        ));

    it("gives details, and replaces the dot before a key that needs brackets", () =>
        withSharedServer(small, richClient, async ({ client, open }) => {
            const at = await open(
                "main.ts",
                'declare const tins: Record<\n/** @deprecated See {@link f}. */\n| "b-c" | string, 1>;\ntins.‸',
            );
            const [item] = (await client.list(...at)).items;
            expect(item).to.deep.include({
                filterText: ".b-c",
                tags: [1],
                textEdit: {
                    range: { start: { line: 3, character: 4 }, end: { line: 3, character: 5 } },
                    newText: '["b-c"]',
                },
            });
            const { documentation } = await client.connection.sendRequest("completionItem/resolve", item);
            expect(documentation.value).to.equal("*@deprecated* — See `f`.");
        }));

    it("pushes a hint, with its fix, and takes it back", () =>
        withLanguageServer(small, { capabilities: richClient }, async ({ client, open }) => {
            const [path] = await open("main.ts", 'const side: "center" | string = "centre";');
            const getPushed = () => client.getNotifications("textDocument/publishDiagnostics").at(-1)?.diagnostics;
            const [hint] = await until(getPushed);
            expect(hint).to.include({ message: 'Did you mean "center"?', severity: 4 });
            const params = { textDocument: { uri: toUri(path) }, range: hint.range, context: { diagnostics: [hint] } };
            const [{ edit }] = await client.connection.sendRequest("textDocument/codeAction", params);
            expect(edit.changes[toUri(path)]).to.deep.equal([{ range: hint.range, newText: "center" }]);
            await client.connection.sendNotification("workspace/didChangeConfiguration", {
                settings: { openUnions: { typoHints: false } },
            });
            await until(() => getPushed().length === 0);
        }));

    it("answers a late list as incomplete, says when it is there, and serves it to the next keystroke", () =>
        withLanguageServer(small, { settings: { deadlineInQuotes: 1 } }, async ({ client, open }) => {
            const at = await open("main.ts", alone);
            expect(await client.list(...at)).to.deep.equal({ isIncomplete: true, items: [] });
            const { position } = await until(() => client.getNotifications("openUnions/lateList")[0]);
            expect(position).to.deep.equal(toPosition(alone, at[1]));
            const { items } = await client.list(...(await open("main.ts", alone.replace("‸", "re‸"))));
            expect(items[0].textEdit).to.deep.equal({
                range: { start: position, end: { line: 0, character: position.character + 2 } },
                newText: "red",
            });
        }));

    it("checks no more of a file than its hints need", () =>
        withLanguageServer(small, { settings: { ...patient, maxMemory: 128 } }, async ({ client, open, getLog }) => {
            // Comparing these two types would take the worker's whole heap.
            const keys = Array.from({ length: 900 }, (_, index) => `"k${index}"`).join(" | ");
            const grid = mode => `{ [A in K]: { [B in K]: ${mode} [A, B] } }`;
            const costly = `type K = ${keys};\ndeclare const a: ${grid("")};\nconst b: ${grid("readonly")} = a;`;
            await open("main.ts", `${costly}\n/** @suggest {"center"} */\nconst side: string = "centre";`);
            const { diagnostics } = await until(() => client.getNotifications("textDocument/publishDiagnostics")[0]);
            expect(getLog()).to.deep.equal([]);
            expect(diagnostics.map(({ code }) => code)).to.deep.equal([492209]);
        }));

    it("frees an idle project, and loads it again", () =>
        withLanguageServer(small, { settings: { ...patient, idleSeconds: 0.2 } }, async ({ client, open, getLog }) => {
            const at = await open("main.ts", alone);
            await until(() => getLog().join().includes("which was idle"));
            expect(await client.complete(...at)).to.deep.equal(["red", "blue"]);
        }));

    it("gives a late list to no request after an edit past the cursor", () =>
        withLanguageServer(small, { settings: { deadlineInQuotes: 0 } }, async ({ complete }) => {
            const text = value => `const c: C = "‸";\ntype C = "${value}" | string;`;
            expect(await complete("main.ts", text("old"))).to.deep.equal(["old"]);
            expect(await complete("main.ts", text("new"))).to.deep.equal(["new"]);
        }));
});
