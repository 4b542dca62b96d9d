// The same edits and changes on disk go to the language server and to the fork's tsserver, and their lists must agree.
import { expect } from "chai";
import { rmSync, symlinkSync } from "node:fs";
import { languageServerCommand, LspClient, toPosition, until } from "../../scripts/support/lspClient.ts";
import { TsServer } from "../../scripts/support/tsserver.ts";
import { describeServer, patient } from "../harness/languageServer.ts";
import { packages } from "../harness/compilers.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const config = (options = {}, rest = { include: ["src"] }) => ({
    compilerOptions: { ...smallOptions, ...options },
    ...rest,
});
const tone = value => `export type Tone = "${value}" | string;`;
const use = from => `import type { Tone } from "${from}";\nconst tone: Tone = "‸";`;

/** A step writes, removes, links or edits, and then the list in `src/main.ts` must become `expected`. */
const scenarios = {
    "a package that is built later, removed and built again": [
        {
            write: { "tsconfig.json": config(), "ui/package.json": { types: "dist/index.d.ts" }, "node_modules/x": "" },
            link: ["ui", "node_modules/ui"],
            edit: { "src/main.ts": use("ui") },
            expected: [],
        },
        { write: { "ui/dist/index.d.ts": tone("built") }, expected: ["built"] },
        { remove: "ui/dist", expected: [] },
        { write: { "ui/dist/index.d.ts": tone("again") }, expected: ["again"] },
    ],
    "an augmentation that only an import reaches, and an unsaved edit to it": [
        {
            write: {
                "tsconfig.json": config({}, { files: ["src/root.ts"] }),
                "src/root.ts": 'import "../theme";\nimport "./main";',
                "theme.ts": 'import "ui";\ndeclare module "ui" { interface Tones { brand: 1 } }',
                "node_modules/ui/index.d.ts": "export interface Tones {}\nexport type Tone = keyof Tones | string;",
            },
            edit: { "src/main.ts": use("ui") },
            expected: ["brand"],
        },
        {
            edit: { "theme.ts": 'import "ui";\ndeclare module "ui" { interface Tones { unsaved: 1 } }' },
            expected: ["unsaved"],
        },
    ],
    "a global file that comes, and a config that changes": [
        {
            write: { "tsconfig.json": config() },
            edit: { "src/main.ts": 'export const tone: App.Tone = "‸";' },
            expected: [],
        },
        { write: { "src/global.d.ts": `declare namespace App {\n${tone("global")}\n}` }, expected: ["global"] },
        { write: { "tsconfig.json": config({}, { files: ["src/main.ts"] }) }, expected: [] },
    ],
    "a config above the workspace": [
        {
            write: { "../tsconfig.json": config({ paths: { tone: ["./project/tone.ts"] } }, {}), "tone.ts": tone("a") },
            edit: { "src/main.ts": use("tone") },
            expected: [],
        },
        { edit: { "src/main.ts": use("../tone") }, expected: ["a"] },
    ],
};

async function replay(steps) {
    // tsserver watches no directory that is near the root.
    const workspace = createWorkspace({ "code/project/src/main.ts": "" });
    const path = name => workspace.path(`code/project/${name}`);
    const [root, main] = [workspace.path("code/project"), path("src/main.ts")];
    const languageServer = new LspClient(languageServerCommand, { folders: [root], initializationOptions: patient });
    const tsserver = new TsServer(packages.fork);
    let marked;
    try {
        for (const { write = {}, remove, link, edit = {}, expected } of steps) {
            workspace.write(
                Object.fromEntries(Object.entries(write).map(([name, text]) => [`code/project/${name}`, text])),
            );
            if (remove) rmSync(path(remove), { recursive: true });
            if (link) symlinkSync(...link.map(path), "junction");
            for (const [name, text] of Object.entries(edit)) {
                const fileContent = text.replace("‸", "");
                await languageServer.write(path(name), fileContent);
                await tsserver.request("updateOpen", {
                    openFiles: [{ file: path(name), fileContent, projectRootPath: root }],
                });
            }
            marked = edit["src/main.ts"] ?? marked;
            const { line, character } = toPosition(marked, marked.indexOf("‸"));
            const getLists = async () => [
                (await tsserver.complete({ file: main, line: line + 1, offset: character + 1 })).map(
                    ({ name }) => name,
                ),
                await languageServer.complete(main, marked.indexOf("‸")),
            ];
            await until(async () => (await getLists()).every(list => `${list}` === `${expected}`), 20_000).catch(
                () => {},
            );
            expect(await getLists()).to.deep.equal([expected, expected]);
        }
    } finally {
        await Promise.all([languageServer.close(), tsserver.close()]);
    }
}

describeServer("the language server agrees with tsserver", () => {
    for (const [name, steps] of Object.entries(scenarios)) it(name, () => replay(steps));
});
