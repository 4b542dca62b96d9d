import { expect } from "chai";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, locate, smallOptions } from "../harness/workspace.ts";

const colors =
    'export type Color = /** Dark. */ "black" | "orange" | string;\nexport declare function paint(color: Color): void;\n';
const app =
    'import { paint } from "../colors/index";\npaint("");\npaint("ornage");\n/** @suggest {1} */\nlet wrong: string;\n';
const loose = '/** @param {"near" | string} place */\nfunction go(place) {}\ngo("");\n';

describe("tsserver", () => {
    const workspace = createWorkspace({
        "colors/tsconfig.json": { compilerOptions: { ...smallOptions, composite: true } },
        "colors/index.ts": colors,
        "app/tsconfig.json": {
            compilerOptions: { ...smallOptions, plugins: [{ name: "fault" }] },
            references: [{ path: "../colors" }],
        },
        "app/main.ts": app,
        "loose.js": loose,
        // A plugin that breaks the origin checker when it is configured.
        "node_modules/fault/index.js": `module.exports = ({ typescript }) => {
            let service;
            return {
                create: info => service = info.languageService,
                onConfigurationChanged() {
                    // The next side checker asks for the files, as it is made.
                    const program = service.getProgram(), { getSourceFiles } = program;
                    program.getSourceFiles = () => {
                        if (!new Error().stack.includes("createTypeChecker")) return getSourceFiles();
                        program.getSourceFiles = getSourceFiles;
                        throw new Error("injected");
                    };
                },
            };
        };`,
    });
    const file = workspace.path("app/main.ts");
    const inCall = locate(file, app, 'paint("');
    const namesAt = async location => (await server.complete(location)).map(({ name }) => name);
    let server;

    before(async () => {
        server = new TsServer(packages.fork, {
            args: [
                "--logVerbosity",
                "terse",
                "--logFile",
                workspace.path("log"),
                "--pluginProbeLocations",
                workspace.path(),
            ],
        });
        await server.request("configure", { preferences: { useLabelDetailsInCompletionEntries: true } });
        await server.open(file);
    });
    after(() => server.close());

    it("completes across a project reference, with details", async () => {
        const list = await server.request("completionInfo", { ...inCall, triggerCharacter: '"' });
        expect(list.entries.map(({ name, labelDetails }) => [name, labelDetails.description])).to.deep.equal([
            ["black", "suggestion"],
            ["orange", "suggestion"],
        ]);
        const [details] = await server.request("completionEntryDetails", { ...inCall, entryNames: ["black"] });
        expect(details.documentation).to.deep.equal([{ kind: "text", text: "Dark." }]);
    });

    it("gives signature help", async () => {
        const {
            items: [
                {
                    parameters: [parameter],
                },
            ],
        } = await server.request("signatureHelp", inCall);
        expect(parameter.documentation[0].text).to.equal(
            'Suggestions: `"black"`, `"orange"`. Also allowed: any string.',
        );
    });

    it("reports a tag's error as an error, and a typo as a hint with a fix", async () => {
        expect((await server.request("semanticDiagnosticsSync", { file })).map(({ code }) => code)).to.deep.equal([
            492201,
        ]);
        const hint = (await server.request("suggestionDiagnosticsSync", { file })).find(({ code }) => code === 492209);
        expect(hint).to.include({ category: "suggestion", text: 'Did you mean "orange"?' });
        expect(await server.request("getSupportedCodeFixes", { file })).to.include("492209");
        const range = {
            startLine: hint.start.line,
            startOffset: hint.start.offset,
            endLine: hint.end.line,
            endOffset: hint.end.offset,
        };
        const [fix] = await server.request("getCodeFixes", { file, ...range, errorCodes: [hint.code] });
        expect(fix.changes[0].textChanges).to.deep.equal([
            { start: { line: 3, offset: 8 }, end: { line: 3, offset: 14 }, newText: "orange" },
        ]);
    });

    it("completes in a file outside any project", async () => {
        await server.open(workspace.path("loose.js"));
        expect(await namesAt(locate(workspace.path("loose.js"), loose, 'go("'))).to.deep.equal(["near"]);
    });

    it("shows an edit in another project at the next request", async () => {
        const other = workspace.path("colors/index.ts");
        await server.open(other);
        await server.edit(other, locate(other, colors, '| "'), "orange".length, "teal");
        expect(await namesAt(inCall)).to.deep.equal(["black", "teal"]);
        expect((await server.request("quickinfo", locate(other, colors, "type Co"))).documentation).to.include(
            '`"teal"`',
        );
    });

    it("has logged no failure, logs an injected one, and recovers", async () => {
        await namesAt(inCall);
        expect(workspace.read("log")).not.to.include("open-unions:");
        // New options, and so new checkers.
        await server.request("reloadProjects", {});
        await server.request("configurePlugin", { pluginName: "fault", configuration: {} });
        expect(await namesAt(inCall)).to.deep.equal([]);
        expect(workspace.read("log")).to.match(/open-unions: our part of a request \(list\) failed.*injected/);
        expect(await namesAt(inCall)).to.include("black");
    });
});

describe("a values file that is open in tsserver", () => {
    it("has its warnings and no errors, and gives none to a file with no config", async () => {
        const values = 'interface Date { toJSON(key: "a" | string): void; toJSN(key: "a" | string): void }';
        const workspace = createWorkspace({
            "tsconfig.json": { compilerOptions: smallOptions, include: ["src"] },
            "src/a.ts": "",
            ".open-unions.d.ts": values,
            "loose.ts": "const text: string = new Date().toJSON();",
        });
        const server = new TsServer(packages.fork, { args: ["--useInferredProjectPerProjectRoot"] });
        const getErrors = async name =>
            (await server.request("semanticDiagnosticsSync", { file: workspace.path(name) })).map(({ code, start }) => [
                code,
                start.offset,
            ]);
        try {
            const openFiles = ["loose.ts", ".open-unions.d.ts"].map(name => ({
                file: workspace.path(name),
                projectRootPath: workspace.path(),
            }));
            await server.request("updateOpen", { openFiles });
            expect([await getErrors("loose.ts"), await getErrors(".open-unions.d.ts")]).to.deep.equal([
                [],
                [[492211, values.indexOf("toJSN") + 1]],
            ]);
        } finally {
            await server.close();
        }
    });
});
