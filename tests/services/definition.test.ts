// Go to definition on a written value or a suggested key.
import { expect } from "chai";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { describeServer, withLanguageServer } from "../harness/languageServer.ts";
import { fork, openCase, packages, stock } from "../harness/compilers.ts";
import { createWorkspace, locate, smallOptions } from "../harness/workspace.ts";

const environment =
    "declare namespace NodeJS { interface ProcessEnv { [name: string]: string | undefined } }\ndeclare const env: NodeJS.ProcessEnv;";

describe("go to definition", () => {
    const source = `// @lib: es5, dom
type Tone = "warm" | "cold" | string;
const tone: Tone = "/*1*/cold", own: Tone = "/*2*/mine";
/** @suggest {80 | 443} port */
declare function listen(port: number): void;
listen(/*3*/443);
parseInt("/*4*/ten");
declare const event2: KeyboardEvent;
event2.key === "/*5*/Enter";
env./*6*/PORT;
const step: 1 | -1 | number = -/*7*/1;
const { /*8*/PORT } = env;
const tins: Partial<Record<Tone, 1>> = { /*9*/warm: 1 };
${environment}
// @filename: /.open-unions.d.ts
declare function parseInt(text: "ten" | string): void;
// @filename: /.env.example
# PORT is the port.
export PORT=3000`;
    const getPlaces = (ts, marker) => {
        const { service, files, at } = openCase(ts, source);
        const definitions = service.getDefinitionAndBoundSpan(...at(marker))?.definitions ?? [];
        expect(service.getDefinitionAtPosition(...at(marker)) ?? []).to.deep.equal(definitions);
        return definitions.map(
            ({ fileName, textSpan: { start, length } }) =>
                `${fileName} ${files.get(fileName).slice(start - 2, start + length)}`,
        );
    };

    it("leads to the literal in its union, tag or values file", () => {
        expect([1, 3, 4].map(marker => getPlaces(fork, marker))).to.deep.equal([
            ['/main.ts | "cold"'],
            ["/main.ts | 443"],
            ['/.open-unions.d.ts : "ten"'],
        ]);
    });

    it("leads there from a negative number, a destructured name and a key of an object", () => {
        expect([7, 8, 9].map(marker => getPlaces(fork, marker)[0])).to.deep.equal([
            "/main.ts | -1",
            "/.env.example t PORT",
            '/main.ts = "warm"',
        ]);
    });

    it("leads nowhere from a value of the user's own, or from a built-in one", () => {
        expect([2, 5].map(marker => getPlaces(fork, marker))).to.deep.equal([[], []]);
    });

    it("leads to a name in .env.example, before stock's own definition", () => {
        expect(getPlaces(fork, 6)).to.deep.equal(["/.env.example t PORT", ...getPlaces(stock, 6)]);
    });
});

describe("a definition in a file that is in no program", () => {
    const text = `${environment}\nenv.PORT;\nparseInt("ten");`;
    const files = {
        "tsconfig.json": { compilerOptions: smallOptions },
        "a.ts": text,
        ".env.example": "HOST=\nPORT=1",
        ".open-unions.d.ts": '\n\ndeclare function parseInt(text: "ten" | string): void;',
    };

    it("has its line in tsserver", async () => {
        const workspace = createWorkspace(files);
        const server = new TsServer(packages.fork);
        try {
            await server.open(workspace.path("a.ts"), text);
            const getLine = async prefix =>
                (await server.request("definitionAndBoundSpan", locate(workspace.path("a.ts"), text, prefix)))
                    .definitions[0].start.line;
            expect([await getLine("env.PO"), await getLine('("te')]).to.deep.equal([2, 3]);
        } finally {
            await server.close();
        }
    });

    describeServer("in the language server", () =>
        it("has its line too", () =>
            withLanguageServer(files, {}, async ({ client, open }) => {
                const [path] = await open("a.ts", text);
                const ask = async word =>
                    (await client.ask("textDocument/definition", path, text.indexOf(word) + 1))?.map(
                        ({ uri, range }) => `${uri.split("/").at(-1)} ${range.start.line}`,
                    );
                expect([await ask("PORT"), await ask("ten"), await ask("parseInt")]).to.deep.equal([
                    [".env.example 1"],
                    [".open-unions.d.ts 2"],
                    undefined,
                ]);

                const untitled = await open(
                    "untitled:Draft",
                    'type Tone = "warm" | string; const tone: Tone = "wa‸rm";',
                );
                expect((await client.ask("textDocument/definition", ...untitled))[0].uri).to.equal("untitled:Draft");
            })),
    );
});
