// Writing a values file with the language server's help, and the life of its warnings.
import { expect } from "chai";
import { rmSync } from "node:fs";
import { TextDocument } from "vscode-languageserver-textdocument";
import { toPosition, toUri, until } from "../../scripts/support/lspClient.ts";
import { describeServer, richClient, withLanguageServer, withSharedServer } from "../harness/languageServer.ts";
import { smallOptions } from "../harness/workspace.ts";

const values = ".open-unions.d.ts";
const imports = 'import client, { enqueue, useQueue, Worker, type Options } from "jobs";\n';
const files = {
    "tsconfig.json": { compilerOptions: smallOptions, include: ["src"] },
    "src/a.ts": imports,
    "node_modules/jobs/index.d.ts": 'export * from "./inner";\nexport { default } from "./inner";',
    "node_modules/jobs/inner.d.ts": `type Setter<T> = (next: T) => void;
export function enqueue(job: object, queue: string, options?: Options & { tags: string[] }): void;
export interface Options { zone: string; retry: { unit: string }; size: "s" | "l" }
export function useQueue(): { rename: Setter<string> };
export class Worker { constructor(mode: string); state: string }
export default function client(region: string): void;
declare function remove(queue: string): void;
export { remove as delete };
export {};`,
};

const withDom = { ...files, "tsconfig.json": { compilerOptions: { ...smallOptions, lib: ["es5", "dom"] } } };

describeServer("an open values file", () => {
    it("gets the names of modules, exports and members", () =>
        withSharedServer(files, {}, async ({ complete }) => {
            const inJobs = text => complete(values, `declare module "jobs" {\n${text}\n}`);
            expect(await complete(values, 'declare module "‸" {}')).to.deep.equal(["jobs", "./src/a"]);
            expect(await inJobs("function ‸")).to.have.members(["enqueue", "useQueue", "Worker"]);
            expect(await inJobs("interface Op‸")).to.have.members(["Options", "Worker"]);
            expect(await inJobs("‸")).to.have.members(["enqueue", "useQueue", "Worker", "Options"]);
            expect(await inJobs("interface Options { zone: string; ‸ }")).to.deep.equal(["retry", "size"]);
            expect(await inJobs("interface Options { retry: { ‸ } }")).to.deep.equal(["unit"]);
            expect(await inJobs("function useQueue(): { re‸ };")).to.deep.equal(["rename"]);
            expect(await inJobs('interface Options { zone: "‸" }')).to.deep.equal([]);
            expect(await complete(values, "declare function parse‸")).to.include("parseInt");
        }));

    it("still gets them after a file of another project has been opened", () => {
        const other = { "other/tsconfig.json": { compilerOptions: smallOptions }, "other/b.ts": "" };
        return withSharedServer({ ...files, ...other }, {}, async ({ complete }) => {
            const text = 'declare module "jobs" { function ‸ }';
            expect(await complete(values, text)).to.include("enqueue");
            expect(await complete("other/b.ts", 'let b: "x" | string = "‸";')).to.deep.equal(["x"]);
            expect(await complete(values, text)).to.include("enqueue");
        });
    });

    it("shows the real declaration on hover, and goes to it", () =>
        withSharedServer(files, richClient, async ({ client, open }) => {
            const at = await open(values, 'declare module "jobs" { interface Options { zo‸ne: "eu" | string } }');
            expect((await client.ask("textDocument/hover", ...at)).contents.value).to.contain("Options.zone: string");
            const [{ uri, range }] = await client.ask("textDocument/definition", ...at);
            expect([uri.split("/").at(-1), range.start.line]).to.deep.equal(["inner.d.ts", 2]);
        }));
});

describeServer("the warnings of a values file", () => {
    const wrong = {
        ...files,
        [values]: 'declare module "jobs" { function enqeue(job: "a" | string): void }',
        "script.ts": "",
    };
    const waitFor = (client, count) =>
        until(
            () =>
                client.getNotifications("textDocument/publishDiagnostics").findLast(({ uri }) => uri.endsWith(values))
                    ?.diagnostics.length === count,
        );

    it("stay beside a project that does not import the package, and after the last file of theirs is closed", () =>
        withLanguageServer(
            wrong,
            { capabilities: { textDocument: { diagnostic: {} } } },
            async ({ client, complete, open, workspace }) => {
                await complete("src/a.ts", `${imports}enqueue({}, "‸")`);
                await waitFor(client, 1);
                await client.closeDocument(workspace.path("src/a.ts"));
                await complete("script.ts", 'parseInt("‸")');
                await complete("script.ts", 'parseInt("a‸")');
                await waitFor(client, 1);
                const { items } = await client.ask(
                    "textDocument/diagnostic",
                    ...(await open(values, `‸${wrong[values]}`)),
                );
                expect(items.map(({ message }) => message)).to.deep.equal([
                    `'enqeue' matches nothing in the module "jobs". Did you mean 'enqueue'?`,
                ]);
            },
        ));

    it("go when the file is deleted", () =>
        withSharedServer(wrong, {}, async ({ client, complete, workspace }) => {
            await complete("src/a.ts", `${imports}enqueue({}, "‸")`);
            await waitFor(client, 1);
            rmSync(workspace.path(values));
            await complete("src/a.ts", `${imports}enqueue({}, "a‸")`);
            await waitFor(client, 0);
        }));
});

describeServer("the action that adds a value", () => {
    const capabilities = {
        ...richClient,
        workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["create"] } },
    };
    async function getActions({ client, open }, code, context = { only: ["refactor"] }) {
        const [path, offset] = await open("src/a.ts", imports + code);
        const position = toPosition(imports + code, offset);
        return client.ask("textDocument/codeAction", path, offset, {
            range: { start: position, end: position },
            context: { diagnostics: [], ...context },
        });
    }

    it("creates the file, and writes a path that gives the value back", () =>
        withLanguageServer(files, { capabilities }, async tools => {
            const { workspace, complete } = tools;
            const uses = [
                'enqueue({}, "‸mail")',
                'enqueue({}, "‸print")',
                'enqueue({}, "", { zone: "‸eu" })',
                'enqueue({}, "", { tags: ["‸urgent"] })',
                'declare const options: Options; options.retry.unit === "‸ms"',
                'const { rename } = useQueue(); rename("‸night")',
                'new Worker("‸fork")',
                'new Worker("").state === "‸idle"',
                'client("‸west")',
                'parseInt("‸ten")',
            ];
            let text;
            for (const use of uses) {
                const [{ edit }] = await getActions(tools, use);
                const uri = toUri(workspace.path(values));
                expect(edit.documentChanges?.[0].kind).to.equal(text ? undefined : "create");
                text = TextDocument.applyEdits(
                    TextDocument.create(uri, "", 0, text ?? ""),
                    edit.changes?.[uri] ?? edit.documentChanges[1].edits,
                );
                workspace.write({ [values]: text });
                expect(await complete("src/a.ts", imports + use), text).to.include(/‸(\w+)/.exec(use)[1]);
            }
            expect(text).to.equal(`declare module "jobs" {
    function enqueue(job: unknown, queue: "mail" | "print" | string): void;
    interface Options { zone: "eu" | string }
    function enqueue(job: unknown, queue: unknown, options: { tags: Array<"urgent" | string> }): void;
    interface Options { retry: { unit: "ms" | string } }
    function useQueue(): { rename(next: "night" | string): void };
    class Worker { constructor(mode: "fork" | string) }
    class Worker { state: "idle" | string }
    export default function Default(region: "west" | string): void;
}

declare global {
    function parseInt(string: "ten" | string): void;
}
`);
        }));

    it("keeps to the argument that selects the call", () =>
        withLanguageServer(withDom, { capabilities }, async tools => {
            const [{ edit }] = await getActions(tools, 'new Headers().set("X-Plan", "‸team")');
            tools.workspace.write({ [values]: edit.documentChanges[1].edits[0].newText });
            expect(await tools.complete("src/a.ts", 'new Headers().set("X-Plan", "‸")')).to.deep.equal(["team"]);
            expect(await tools.complete("src/a.ts", 'new Headers().set("X-Trace", "‸")')).to.deep.equal([]);
            expect(await getActions(tools, 'new Headers().set(location.hash, "‸team")')).to.deep.equal([]);
        }));

    it("is not offered to a client that cannot create the file", () =>
        withLanguageServer(files, { capabilities: { ...capabilities, workspace: {} } }, async tools => {
            expect(await getActions(tools, 'enqueue({}, "‸mail")')).to.deep.equal([]);
        }));

    it("is not offered unasked, nor where it would give nothing or leak", () =>
        withLanguageServer(files, { capabilities }, async tools => {
            expect(await getActions(tools, 'enqueue({}, "‸mail")', { triggerKind: 1 })).to.have.length(1);
            expect(await getActions(tools, 'enqueue({}, "‸mail")', { triggerKind: 2 })).to.deep.equal([]);
            for (const use of [
                'enqueue({}, "", { size: "‸s" })',
                '["a"].indexOf("‸b")',
                'function own(a: string) {} own("‸b")',
                'import { delete as remove } from "jobs"; remove("‸mail")',
            ])
                expect(await getActions(tools, use), use).to.deep.equal([]);
        }));
});
