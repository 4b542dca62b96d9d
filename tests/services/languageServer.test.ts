import { expect } from "chai";
import { spawn } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const text = `type Model =
    /** Fast and cheap. */
    | "mini"
    /** @deprecated Use "mini". */
    | "nano"
    | "*large*"
    | "medium"
    | string;
export const empty: Model = "";
export const typo: Model = "meduim";
`;

describe("typescript-language-server", () => {
    const workspace = createWorkspace({ "tsconfig.json": { compilerOptions: smallOptions }, "main.ts": text });
    const textDocument = { uri: pathToFileURL(workspace.path("main.ts")).href };
    let child, connection, hint;

    before(async () => {
        mkdirSync(workspace.path("node_modules"));
        symlinkSync(packages.fork, workspace.path("node_modules/typescript"), "junction");
        child = spawn(process.execPath, ["node_modules/typescript-language-server/lib/cli.mjs", "--stdio"]);
        connection = createMessageConnection(
            new StreamMessageReader(child.stdout),
            new StreamMessageWriter(child.stdin),
        );
        hint = new Promise(resolve =>
            connection.onNotification(
                "textDocument/publishDiagnostics",
                ({ diagnostics }) => diagnostics.length && resolve(diagnostics[0]),
            ),
        );
        connection.onRequest(() => null);
        connection.listen();
        await connection.sendRequest("initialize", {
            processId: process.pid,
            rootUri: pathToFileURL(workspace.path()).href,
            initializationOptions: { disableAutomaticTypingAcquisition: true, tsserver: { useSyntaxServer: "never" } },
            capabilities: {
                textDocument: {
                    publishDiagnostics: {},
                    codeAction: {},
                    completion: {
                        completionItem: {
                            labelDetailsSupport: true,
                            commitCharactersSupport: true,
                            tagSupport: { valueSet: [1] },
                        },
                    },
                },
            },
        });
        await connection.sendNotification("initialized", {});
        await connection.sendNotification("textDocument/didOpen", {
            textDocument: { ...textDocument, languageId: "typescript", version: 1, text },
        });
    });

    after(async () => {
        await connection.sendRequest("shutdown");
        connection.dispose();
        child.kill();
    });

    it("completes and resolves", async () => {
        const { items } = await connection.sendRequest("textDocument/completion", {
            textDocument,
            position: { line: 8, character: 29 },
        });
        const ranked = items.toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1));
        expect(ranked.map(({ label }) => label)).to.deep.equal(["mini", "*large*", "medium", "nano"]);
        expect(ranked[0].labelDetails).to.deep.equal({ description: "suggestion" });
        expect(ranked.flatMap(item => item.commitCharacters ?? [])).to.deep.equal([]);
        expect(ranked[3].tags).to.deep.equal([1]);
        expect((await connection.sendRequest("completionItem/resolve", ranked[0])).documentation.value).to.equal(
            "Fast and cheap.",
        );
    });

    it("hovers", async () => {
        const { contents } = await connection.sendRequest("textDocument/hover", {
            textDocument,
            position: { line: 8, character: 14 },
        });
        expect(contents.value)
            .to.include("const empty: Model")
            .and.to.include('`"mini"`, `"*large*"`, `"medium"`, `"nano"` (deprecated). Also allowed: any string.');
    });

    it("hints at a typo, and fixes it", async () => {
        const diagnostic = await hint;
        expect(diagnostic).to.include({ message: 'Did you mean "medium"?', severity: 4 });
        const actions = await connection.sendRequest("textDocument/codeAction", {
            textDocument,
            range: diagnostic.range,
            context: { diagnostics: [diagnostic], only: ["quickfix"] },
        });
        expect(actions.map(({ title }) => title)).to.deep.equal(['Change spelling to "medium"']);
        expect(JSON.stringify(actions[0])).to.include('"newText":"medium"');
    });
});
