// What LSP asks of a server, whatever the client.
import { expect } from "chai";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { toUri, until } from "../../scripts/support/lspClient.ts";
import { toMarkup } from "../../src/server/requests/markdown.ts";
import {
    describeServer,
    patient,
    richClient,
    withLanguageServer,
    withSharedServer,
} from "../harness/languageServer.ts";
import { smallOptions } from "../harness/workspace.ts";

const small = { "tsconfig.json": { compilerOptions: { ...smallOptions, jsx: "preserve" } } };
const head = `type Color = /** Old. @deprecated */ "old" | "center" | string;
declare function paint(color: Color): void;
declare const tins: Record<"a-b" | string, 1>;
`;
const labelsOf = ({ items }) => items.map(({ label }) => label);

describeServer("the language server's protocol", () => {
    it("takes another server's trigger character for a plain request, and has @ among its own", () =>
        withSharedServer(small, {}, async ({ client, open, getLog }) => {
            const ask = async (text, triggerCharacter) =>
                client.ask("textDocument/completion", ...(await open("main.ts", text)), {
                    context: { triggerKind: 2, triggerCharacter },
                });
            expect(labelsOf(await ask(`${head}paint(‸);`, "("))).to.include('"center"');
            expect((await client.initialized).capabilities.completionProvider.triggerCharacters).to.include("@");
            expect(labelsOf(await ask("/** @‸ */\nfunction f(size: string) {}", "@"))).to.deep.equal(["suggest"]);
            expect(getLog()).to.deep.equal([]);
        }));

    for (const before of ["<p>It's ", '<p title={/"/.source}>']) {
        it(`serves no late list to the next string after ${before}`, () =>
            withLanguageServer(
                small,
                { settings: { deadlineInQuotes: 0, deadlineOutsideQuotes: 0 } },
                async ({ complete }) => {
                    const start = `declare function Dot(props: { a?: "first" | string; b?: "second" | string }): any;\n${before}<Dot `;
                    expect(await complete("main.tsx", `${start}a="‸" /></p>;`)).to.deep.equal(["first"]);
                    expect(await complete("main.tsx", `${start}a="x" b="‸" /></p>;`)).to.deep.equal(["second"]);
                },
            ));
    }

    it("keeps each edit on one line", () =>
        withSharedServer(small, {}, async ({ client, open }) => {
            const at = (line, character) => ({ line, character });
            const [key] = (await client.list(...(await open("main.ts", `${head}tins.\n  a‸`)))).items;
            expect(key.textEdit).to.deep.equal({ range: { start: at(4, 2), end: at(4, 3) }, newText: '["a-b"]' });
            expect(key.additionalTextEdits).to.deep.equal([{ range: { start: at(3, 4), end: at(3, 5) }, newText: "" }]);
            const [value] = (await client.list(...(await open("main.ts", `${head}paint(\`c‸e\nmore\`);`)))).items;
            expect(value.textEdit.range).to.deep.equal({ start: at(3, 7), end: at(3, 9) });
            expect((await client.list(...(await open("main.ts", `${head}paint(\`a\nc‸\`);`)))).items).to.deep.equal([]);
        }));

    it("sends no Markdown, tag or code action to a client that has announced none", () => {
        const capabilities = { textDocument: { hover: { contentFormat: ["plaintext"] } } };
        return withLanguageServer(small, { capabilities }, async ({ client, open }) => {
            const at = await open("main.ts", `${head}paint("old");\npaint("centre");\nlet c‸c: "a" | string;`);
            expect((await client.ask("textDocument/hover", ...at)).contents).to.deep.equal({
                kind: "plaintext",
                value: 'Suggestions: "a". Also allowed: any string.',
            });
            const { diagnostics } = await until(() => client.getNotifications("textDocument/publishDiagnostics")[0]);
            expect(diagnostics.map(({ tags }) => tags)).to.deep.equal([undefined, undefined]);
            const params = { range: diagnostics[1].range, context: { diagnostics } };
            expect(await client.ask("textDocument/codeAction", ...at, params)).to.deep.equal([]);
            const { items } = await client.list(...(await open("main.ts", `${head}paint("‸");`)));
            expect(items.map(({ tags }) => tags)).to.deep.equal([undefined, undefined]);
            const old = items.find(({ label }) => label === "old");
            const { documentation } = await client.connection.sendRequest("completionItem/resolve", old);
            expect(documentation.kind).to.equal("plaintext");
        });
    });

    it("pulls its settings, and the editor's quote preference", () => {
        const configuration = { openUnions: { hover: false }, typescript: { preferences: { quoteStyle: "single" } } };
        const capabilities = { workspace: { configuration: true } };
        return withLanguageServer(small, { capabilities, configuration }, async ({ client, open, complete }) => {
            await until(async () => (await complete("main.ts", `${head}paint(‸);`)).includes("'center'"));
            expect(
                await client.ask("textDocument/hover", ...(await open("main.ts", `${head}let c‸c: Color;`))),
            ).to.equal(null);
            await client.connection.sendNotification("workspace/didChangeConfiguration", {
                settings: { openUnions: { quotePreference: "double" } },
            });
            expect(await complete("main.ts", `${head}paint(‸);`)).to.include('"center"');
        });
    });

    it("takes the quote preference of each language, and follows it back to auto", () => {
        const style = quoteStyle => ({ preferences: { quoteStyle } });
        const configuration = { typescript: style("double"), javascript: style("single") };
        const options = { capabilities: { workspace: { configuration: true } }, configuration };
        return withLanguageServer(small, options, async ({ client, complete }) => {
            const script = '/** @type {"a" | string} */\nexport const b = ‸;';
            await until(async () => (await complete("main.js", script)).includes("'a'"));
            expect(await complete("main.ts", `${head}paint(‸);`)).to.include('"center"');
            configuration.javascript = style("auto");
            await client.connection.sendNotification("workspace/didChangeConfiguration", { settings: null });
            await until(async () => (await complete("main.js", script)).includes('"a"'));
        });
    });

    for (const isLazy of [true, false]) {
        it(`sends an import ${isLazy ? "with the details" : "with the list"}, and only known kinds`, () => {
            const completion = isLazy && {
                completionItem: { resolveSupport: { properties: ["additionalTextEdits"] } },
                completionItemKind: { valueSet: [21] },
            };
            const files = {
                ...small,
                "gear.ts": 'export enum Gear { Low = "low", High = "high" }\nexport declare const gear: Gear | string;',
            };
            const capabilities = { textDocument: { completion: completion || {} } };
            return withLanguageServer(files, { capabilities }, async ({ client, open }) => {
                const [item] = (
                    await client.list(...(await open("main.ts", 'import { gear } from "./gear";\nswitch (gear) { ‸ }')))
                ).items;
                const resolved = await client.connection.sendRequest("completionItem/resolve", item);
                const counts = [item, resolved].map(({ additionalTextEdits = [] }) => additionalTextEdits.length);
                expect([item.kind, ...counts]).to.deep.equal(isLazy ? [21, 0, 1] : [12, 1, 1]);
            });
        });
    }

    it("does not wait for the pause to answer a code action", () =>
        withLanguageServer(
            small,
            { capabilities: richClient, settings: { ...patient, pause: 600_000 } },
            async ({ client, open }) => {
                const [path] = await open("main.ts", 'const side: "center" | string = "centre";');
                const range = { start: { line: 0, character: 33 }, end: { line: 0, character: 39 } };
                const ask = (only, ...token) =>
                    client.connection.sendRequest(
                        "textDocument/codeAction",
                        {
                            textDocument: { uri: toUri(path) },
                            range,
                            context: { diagnostics: [{ source: "open-unions" }], only },
                        },
                        ...token,
                    );
                const source = new CancellationTokenSource();
                const cancelled = ask(undefined, source.token);
                source.cancel();
                expect(await cancelled).to.deep.equal([]);
                expect(await ask(["source.organizeImports"])).to.deep.equal([]);
                expect((await ask()).map(({ title }) => title)).to.deep.equal(['Change spelling to "center"']);
            },
        ));

    it("fences an example, and leaves code as it is", () => {
        const docs = { text: "See {@link a} and `{@link b}`.", tags: [{ name: "example", text: "<Box />" }] };
        expect(toMarkup(docs, ["markdown"]).value).to.equal(
            "See `a` and `{@link b}`.\n\n*@example*\n```\n<Box />\n```",
        );
    });
});
