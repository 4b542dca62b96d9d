// Finding, following and checking `.open-unions.d.ts`. What its entries mean is in tests/cases/fourslash/values.
import { expect } from "chai";
import { until } from "../../scripts/support/lspClient.ts";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { describeServer, withLanguageServer } from "../harness/languageServer.ts";
import { fork, openCase, packages } from "../harness/compilers.ts";
import { createWorkspace, locate, smallOptions } from "../harness/workspace.ts";

const valuesPath = "/.open-unions.d.ts";
const good = 'declare function track(name: "click" | string): void;\n';
const main = 'declare function track(name: string, times?: number): void;\ntrack("/*1*/");\n';
const withDom = "// @lib: es5, dom\ndeclare const pressed: KeyboardEvent, node: HTMLElement;\n";

function openWithValues(values, source = main) {
    const log = [];
    const onLog = line => line.includes(valuesPath) && log.push(line);
    return { log, ...openCase(fork, `${source}// @filename: ${valuesPath}\n${values}`, { onLog }) };
}

describe("a values file", () => {
    for (const [entry, message] of [
        ['declare function trakc(name: "a" | string): void;', "'trakc' matches nothing among the globals."],
        ['declare function track(a: string, b: "x" | string): void;', `'track' does not accept "x"`],
        ['declare function track(a: string, b: 1, c: "x" | string): void;', "has no parameter 3"],
        ["declare function track(name: Missing | string): void;", "The type 'Missing' was not found"],
        ['declare module "absent" { type A = "a" | string }', 'The module "absent" was not found.'],
        ["declare enum Kind { a }", "This kind of declaration takes no values."],
        ['type Broken = "a" | ;', "Syntax error"],
        ['declare function parseInt(text: "one"): void;', `To suggest it, write '"one" | string'.`],
        ["declare function parseInt(text: string): void;", "'parseInt' has no values."],
        ['interface parseInt { text: "a" | string }', "It is a value there, so declare it with 'const'."],
        ['interface Error { mesage: "a" | string }', "Did you mean 'message'?"],
        ['interface PropertyDescriptorMap { size: { valeu: "a" | string } }', "Did you mean 'value'?"],
        ['interface IArguments { 0(a: "a" | string): void }', "'IArguments.0' matches nothing"],
        ['interface Error { [name: "a" | string]: string }', "has no index signature"],
        ['interface RegExpMatchArray { input: ("a" | string)[] }', "has no elements"],
        ['interface IArguments { other: "a" | string }', "'IArguments.other' matches nothing"],
        ['interface Collator { compare(a: "a" | string): void }', "Did you mean 'Intl.Collator'?"],
        ["declare function parseInt(text: 1, radix: 2 | number): void;", "does not accept 1"],
        ["declare function parseInt(): Promise<1 | number>;", "has no promise"],
    ]) {
        it(`logs one line, and uses the rest, for ${entry}`, () => {
            const side = openWithValues(good + entry);
            expect([side.namesAt(1), side.namesAt(1)]).to.deep.equal([["click"], ["click"]]);
            expect(side.log).to.have.length(1);
            expect(side.log[0]).to.contain(`${valuesPath}:2: `).and.contain(message);
        });
    }

    for (const line of [
        'declare function parseInt(text: "a" |',
        "interface Error {",
        "declare function parseInt(",
        'declare module "',
        "type Half = {",
        "interface",
    ]) {
        it(`loses only the half-typed line ${line}`, () => {
            const side = openWithValues(`${line}\n${good}`);
            expect(side.namesAt(1)).to.deep.equal(["click"]);
            expect(side.log).to.have.length(1);
        });
    }

    it("has no warning for what only fills a place, for a helper, or for a package that nothing imports", () => {
        const entries = `type Name = "click" | string;
declare function track<T>(name: Name, times: T): Unknown;
interface Error { name: Exclude<Name | "b", "b"> }
declare module "idle" { function run(mode: "a" | string): void }
// @filename: /node_modules/idle/index.d.ts
export {};`;
        const log = [];
        const side = openCase(fork, `${main}// @filename: ${valuesPath}\n${entries}`, {
            fileNames: ["/main.ts"],
            onLog: line => log.push(line),
        });
        expect([side.namesAt(1), log.filter(line => line.includes(valuesPath))]).to.deep.equal([["click"], []]);
    });

    it("stops reading helpers that multiply, and says so", () => {
        const helpers = Array.from({ length: 30 }, (_, at) => `type H${at} = { a: H${at + 1}; b: H${at + 1} };`);
        const side = openWithValues(`export {};\n${good}${helpers.join("")}type H30 = "a";\ndeclare const Math: H0;`);
        expect(side.namesAt(1)).to.deep.equal(["click"]);
        expect(side.log.join()).to.contain("Helpers are read 20000 times at most");
    });

    it("follows helpers that lie 20 deep, and survives a chain of 10,000", () => {
        const chain = (count, last) =>
            `${Array.from({ length: count }, (_, at) => `type H${at} = H${at + 1};`).join("")}type H${count} = ${last};`;
        const deep = openWithValues(
            `export {};\n${chain(20, '(name: "deep" | string) => void')}\ndeclare const track: H0;`,
        );
        expect([deep.namesAt(1), deep.log]).to.deep.equal([["deep"], []]);
        expect(
            openWithValues(`export {};\n${good}${chain(10_000, '"a"')}\ninterface Error { name: H0 }`).namesAt(1),
        ).to.deep.equal(["click"]);
    });

    it("loses only the half-typed lines, where there are several", () => {
        const toEntry = name =>
            `declare function parseInt(text: "a" |\ninterface Error { ${name}: "${name}" | string }\n`;
        const source = 'new Error().message === "/*1*/";\nnew Error().stack === "/*2*/";\n';
        const side = openWithValues(toEntry("message") + toEntry("stack"), source);
        expect([side.namesAt(1), side.namesAt(2), side.log.length]).to.deep.equal([["message"], ["stack"], 2]);
    });

    it("names five of the values that a type rejects", () => {
        const side = openWithValues("interface Error { name: 1 | 2 | 3 | 4 | 5 | 6 }");
        side.namesAt(1);
        expect(side.log.join()).to.contain("does not accept 1, 2, 3, 4, 5 and more:");
    });

    it("is refused past its size limit", () => {
        // A case ends each file with a line break.
        expect(openWithValues(good.padEnd(499_999)).namesAt(1)).to.deep.equal(["click"]);
        const side = openWithValues(good.padEnd(500_000));
        expect(side.namesAt(1)).to.deep.equal([]);
        expect(side.log.join()).to.contain("the limit is 500000");
    });

    it("is in no program, and getOriginLiterals does not know it", () => {
        const side = openWithValues(good);
        expect(side.namesAt(1)).to.deep.equal(["click"]);
        const program = side.service.getProgram();
        expect(program.getSourceFile(valuesPath)).to.equal(undefined);
        const checker = fork.getOriginChecker(program);
        const [parameter] = program.getSourceFile("/main.ts").statements[0].parameters;
        expect(checker.getOriginLiterals(checker.getTypeAtLocation(parameter))).to.deep.equal([]);
    });

    it("can turn the built-in values off, and keep its own", () => {
        const source = `${withDom}${main}pressed.key === "/*2*/";\n`;
        expect(openWithValues(good, source).namesAt(2)).to.include("Enter");
        const side = openWithValues(`// @no-built-in-values\n${good}`, source);
        expect([side.namesAt(1), side.namesAt(2)]).to.deep.equal([["click"], []]);
    });

    it("has the built-in values of a package in Yarn's store", () => {
        const typings =
            '// @filename: /node_modules/.store/@types-node-npm-22.0.0-abc/package/index.d.ts\ndeclare module "crypto" { function createHash(name: string): void }';
        expect(
            openCase(fork, `import { createHash } from "crypto";\ncreateHash("/*1*/");\n${typings}`).namesAt(1),
        ).to.include("sha256");
    });

    it("is not looked for above the workspace", async () => {
        const text = main.replace("/*1*/", "");
        const workspace = createWorkspace({
            ".open-unions.d.ts": good,
            "app/tsconfig.json": { compilerOptions: smallOptions },
            "app/a.ts": text,
        });
        const file = workspace.path("app/a.ts");
        const server = new TsServer(packages.fork);
        try {
            await server.request("updateOpen", { openFiles: [{ file, projectRootPath: workspace.path("app") }] });
            expect(await server.complete(locate(file, text, 'track("'))).to.deep.equal([]);
        } finally {
            await server.close();
        }
    });

    it("is followed by tsserver, in a folder above the config", async () => {
        const text = main.replace("/*1*/", "");
        const workspace = createWorkspace({ "app/tsconfig.json": { compilerOptions: smallOptions }, "app/a.ts": text });
        const file = workspace.path("app/a.ts");
        const server = new TsServer(packages.fork);
        const list = async () => (await server.complete(locate(file, text, 'track("'))).map(({ name }) => name);
        try {
            await server.request("updateOpen", { openFiles: [{ file, projectRootPath: workspace.path() }] });
            expect(await list()).to.deep.equal([]);
            workspace.write({ ".open-unions.d.ts": good });
            expect(await list()).to.deep.equal(["click"]);
            workspace.write({ ".open-unions.d.ts": good.replace("click", "scroll") });
            expect(await list()).to.deep.equal(["scroll"]);
        } finally {
            await server.close();
        }
    });
});

describeServer("a values file in the language server", () => {
    it("gets a warning, which goes when the entry is mended", () => {
        const files = {
            "tsconfig.json": { compilerOptions: smallOptions },
            ".open-unions.d.ts": `${good}declare function trakc(name: "a" | string): void;`,
        };
        return withLanguageServer(files, {}, async ({ client, complete, workspace }) => {
            const waitForWarnings = async count => {
                const getLast = () =>
                    client
                        .getNotifications("textDocument/publishDiagnostics")
                        .findLast(({ uri }) => uri.endsWith(valuesPath))?.diagnostics;
                await until(() => getLast()?.length === count);
                return getLast();
            };
            const marked = main.replace("/*1*/", "‸");
            expect(await complete("a.ts", marked)).to.deep.equal(["click"]);
            const [{ severity, range, message }] = await waitForWarnings(1);
            expect([severity, range.start.line, message]).to.deep.equal([
                2,
                1,
                "'trakc' matches nothing among the globals. Did you mean 'track'?",
            ]);
            workspace.write({ ".open-unions.d.ts": good.replace("click", "scroll") });
            expect(await complete("a.ts", `${marked};`)).to.deep.equal(["scroll"]);
            await waitForWarnings(0);
        });
    });
});
