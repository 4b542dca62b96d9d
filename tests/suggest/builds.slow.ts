import { expect } from "chai";
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { getEntryNames } from "../../scripts/compare/lostEntries.ts";
import { readProject } from "../../scripts/compare/project.ts";
import { createService } from "../../scripts/support/service.ts";
import { listCases } from "../harness/caseFile.ts";
import { defaultOptions, fork, openCase, packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const known = type => `export type Known = ${type};`;
const main = type => `import type { Known } from "./known";\n/** @suggest {${type}} */\nexport let value: string;`;
const createProject = (options, type = "Known") =>
    createWorkspace({
        "tsconfig.json": { compilerOptions: { ...smallOptions, outDir: "out", rootDir: ".", ...options } },
        "known.ts": known('"a"'),
        "main.ts": main(type),
    });
const errorsIn = ({ output }) => output.match(/TS\d+/g) ?? [];

/** Each edit, and the errors after it. */
const edits = [
    [{ "main.ts": main("Known | 1") }, ["TS492201"]],
    [{ "main.ts": main("Known") }, []],
    [{ "known.ts": known("1") }, ["TS492201"]],
    [{ "known.ts": known('"b"') }, []],
];

describe("tsc", () => {
    // It runs another bundle, whose nodes and types have none of the language service's methods.
    const cases = [...listCases("compiler"), ...listCases("fourslash")].filter(({ name }) =>
        name.startsWith("suggest"),
    );
    const toProject = ({ read }, index) => {
        const { options, files } = read();
        const compilerOptions = { ...defaultOptions, ...options, noEmit: true, skipDefaultLibCheck: true };
        const config = { compilerOptions, files: [...files.keys()].map(name => `.${name}`) };
        return [...files, ["/tsconfig.json", config]].map(([name, content]) => [`case${index}${name}`, content]);
    };
    const workspace = createWorkspace(Object.fromEntries(cases.flatMap(toProject)));
    let lines;
    // One process builds them all, because most of a run is spent on reading the default library.
    before(() => {
        const { output } = workspace.tsc(packages.fork, "--build", ...cases.map((_, index) => `case${index}`));
        lines = output.split("\n").filter(line => /TS\d+/.test(line));
    });

    it("reports nothing outside the cases' files", () => {
        expect(lines.filter(line => !/^case\d+\//.test(line))).to.deep.equal([]);
    });

    for (const [index, { title, read }] of cases.entries()) {
        it(`reports the editor's errors: ${title}`, () => {
            const program = openCase(fork, read()).service.getProgram();
            // `tsc` stops at syntax errors, which a marker can leave.
            const errors =
                [program.getSyntacticDiagnostics(), program.getSemanticDiagnostics()].find(list => list.length) ?? [];
            const output = lines.filter(line => line.startsWith(`case${index}/`)).join("\n");
            expect(errorsIn({ output })).to.have.members(errors.map(({ code }) => `TS${code}`));
        });
    }
});

describe("@suggest in repeated builds", () => {
    const modes = {
        "--incremental": [{ incremental: true, removeComments: true }],
        "--build": [{ composite: true }, "--build"],
        "--build, not incremental": [{}, "--build"],
    };
    for (const [name, [options, ...args]] of Object.entries(modes)) {
        it(`${name} notices an edit to a tag, or to a type that it names`, () => {
            const project = createProject(options);
            for (const [files, errors] of [[{}, []], ...edits]) {
                project.write(files);
                expect(errorsIn(project.tsc(packages.fork, ...args))).to.deep.equal(errors);
            }
        });

        it(`${name} misses no error after stock, and leaves none for it`, () => {
            const project = createProject(options, "1");
            for (const compiler of ["stock", "fork", "stock", "fork"]) {
                expect(errorsIn(project.tsc(packages[compiler], ...args)), compiler).to.deep.equal(
                    compiler === "fork" ? ["TS492201"] : [],
                );
            }
        });
    }

    it("--build stays up to date after its own build, and stock accepts that build", () => {
        const project = createProject({ composite: true });
        project.tsc(packages.fork, "--build");
        for (const compiler of ["fork", "stock"])
            expect(project.tsc(packages[compiler], "--build", "--verbose").output).to.include("is up to date");
    });

    it("a project with no tags has stock's .tsbuildinfo, and is not built again", () => {
        const [ours, theirs] = ["fork", "stock"].map(compiler => {
            // With one copy of the default library, whose path the file records.
            const project = createWorkspace({
                "tsconfig.json": {
                    compilerOptions: {
                        ...smallOptions,
                        lib: undefined,
                        noLib: true,
                        skipLibCheck: true,
                        composite: true,
                    },
                    files: ["main.ts", join(packages.stock, "lib/lib.es5.d.ts")],
                },
                "main.ts": 'export let a: "a" | string;',
            });
            project.tsc(packages[compiler], "--build");
            expect(project.tsc(packages.fork, "--build", "--verbose").output).to.include("is up to date");
            return project.read("tsconfig.tsbuildinfo");
        });
        expect(ours).to.equal(theirs);
    });

    it("--watch notices them too", async () => {
        const project = createProject({});
        const watcher = spawn(process.execPath, [join(packages.fork, "bin/tsc"), "--watch", "--preserveWatchOutput"], {
            cwd: project.path(),
        });
        try {
            const lines = createInterface(watcher.stdout)[Symbol.asyncIterator]();
            for (const [files, errors] of [[{}, []], ...edits]) {
                project.write(files);
                let output = "";
                while (!output.includes("Watching for file changes")) {
                    const { value, done } = await lines.next();
                    expect(done, output).to.equal(false);
                    output += value;
                }
                expect(errorsIn({ output })).to.deep.equal(errors);
            }
        } finally {
            watcher.kill();
        }
    });
});

describe("a library built with @suggest tags", () => {
    function checkConsumer(library, uses) {
        const workspace = createWorkspace({
            "library/tsconfig.json": {
                compilerOptions: {
                    ...smallOptions,
                    declaration: true,
                    checkJs: true,
                    noUnusedLocals: true,
                    rootDir: ".",
                    outDir: "../app/node_modules/library",
                },
            },
            ...Object.fromEntries(Object.entries(library).map(([name, text]) => [`library/${name}`, text])),
        });
        expect(workspace.tsc(packages.fork, "--project", "library")).to.deep.equal({ status: 0, output: "" });
        const text = `import * as library from "library";\n${Object.keys(uses).join(";\n")}`;
        workspace.write({
            "app/tsconfig.json": { compilerOptions: { ...smallOptions, noEmit: true } },
            "app/main.ts": text,
        });
        expect(workspace.tsc(packages.fork, "--project", "app")).to.deep.equal({ status: 0, output: "" });
        const service = createService(fork, readProject(workspace.path("app")));
        expect(
            [...text.matchAll(/""/g)].map(({ index }) =>
                getEntryNames(service, workspace.path("app/main.ts"), index + 1),
            ),
        ).to.deep.equal(Object.values(uses));
        return workspace;
    }

    it("gives its consumers the suggestions, from TypeScript", () => {
        const workspace = checkConsumer(
            {
                "names.ts": 'export type Icon = "sun";\nexport type Size = "xl";\nexport type Secret = "s";',
                "index.ts": `import { Icon, Secret, Size } from "./names";
                type Local = "moon";
                /** @suggest {Icon | Local} name */
                export const draw = (name: string) => name;
                export class Panel {
                    /** @suggest {Size} size */
                    constructor(public size: string) { this.hide(""); }
                    /** @suggest {Secret} how */
                    private hide(how: string) { return how; }
                }
                export function inline(/** @suggest {Size} */ size: string) { return size; }
                export const options = {
                    /** @suggest {Icon} */
                    icon: "",
                };`,
            },
            {
                'library.draw("")': ["sun", "moon"],
                'new library.Panel("")': ["xl"],
                'library.inline("")': ["xl"],
                'library.options.icon = ""': ["sun"],
            },
        );
        expect(workspace.read("app/node_modules/library/index.js")).not.to.include("./names");
    });

    it("gives its consumers the suggestions, from JavaScript", () => {
        checkConsumer(
            {
                "names.ts": 'export type Codec = "gzip";',
                "index.js": `/** @import { Codec } from "./names" */
                /**
                 * @typedef {string} Scheme
                 * @suggest {"ws"} Scheme
                 */
                /**
                 * @param {string} codec
                 * @param {Scheme} [scheme]
                 * @suggest {Codec} codec
                 */
                export function pack(codec, scheme) { return [codec, scheme]; }`,
            },
            { 'library.pack("")': ["gzip"], 'library.pack("gzip", "")': ["ws"] },
        );
    });
});
