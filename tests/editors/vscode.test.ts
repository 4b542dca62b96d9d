// The extension and the fork in a real VS Code workbench. Each step leaves a picture in built/screenshots.
import { expect } from "chai";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "../../scripts/support/bundles.ts";
import { packExtension, vsixPath } from "../../scripts/support/extensionPackage.ts";
import { until } from "../../scripts/support/lspClient.ts";
import { getNativeCommand } from "../../scripts/support/native.ts";
import { Workbench } from "../../scripts/workbench/workbench.ts";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { createWorkspace } from "../harness/workspace.ts";
import { copyForkInto } from "./fork.ts";

/** Each is on line 9 of its file, which leaves room above for a hover. */
const lines = {
    "list.ts": "export const a: Color = ‸",
    "closed.ts": 'paint("crimosn");\nexport const a: Color = ‸',
    "key.ts": "tins‸",
    "event.ts": "export const isKey = (event: KeyboardEvent) => event.key === ‸",
    "hover.ts": "export declare const col‸or: Color;",
    "help.ts": "paint‸",
    "hint.ts": 'paint("cri‸mosn");',
    "css.ts":
        'type Display = "-moz-initial" | "inherit" | "initial" | "unset" | "block" | "contents" | "flex" | "none";\nexport const style: { display: Display | (string & {}) } = { display: ‸ };',
    "App.vue":
        '<script setup lang="ts">\nimport Dot from "./Dot.vue";\n</script>\n<template><Dot color="‸" /></template>',
    "App.svelte": '<script lang="ts">\nimport Dot from "./Dot.svelte";\n</script>\n<Dot color="‸" />',
    "search.ts": 'type Tone = "warm" | string; const tone: Tone = "wa‸rm", tones: Record<Tone, 1> = { warm: 1 };',
    "refused.ts":
        'type Mood = "sour" | string; let usual = "sour", mood: Mood = usual, moods: Record<Mood, 1> = { so‸ur: 1 };',
    "border.ts": 'document.body.style.border = "1px ‸";',
    "own.ts": "export const a: Color = ‸",
    "tag.ts": '/**\n * @suggest {"a"} size\n * @param {"a"} size */ function f(size: string) {}‸',
};

function createProject(hasFork) {
    const files = Object.entries(lines).map(([name, line]) => [name, `${"\n".repeat(8)}${line.replace("‸", "")}\n`]);
    const project = createWorkspace({
        ...Object.fromEntries(files),
        "tsconfig.json": { compilerOptions: { strict: true, types: [], lib: ["es2022", "dom"], module: "preserve" } },
        "Dot.vue": '<script setup lang="ts">\ndefineProps<{ color: Color }>();\n</script>',
        "Dot.svelte": '<script lang="ts">\nlet { color }: { color: Color } = $props();\n</script>',
        ".open-unions.d.ts":
            'declare function paint(color: string): void;\ninterface Storage { getItm(key: "a" | string); \n}\n',
        "types.d.ts":
            'type Color = "crimson" | "blue" | string;\ndeclare function paint(color: Color): void;\ndeclare const tins: Record<Color, 1>;\n',
    });
    if (hasFork) copyForkInto(project);
    mkdirSync(project.path("node_modules"), { recursive: true });
    for (const name of ["vue", "svelte"])
        symlinkSync(join(repositoryRoot, "node_modules", name), project.path(`node_modules/${name}`), "junction");
    return project.path();
}

async function createStandIn() {
    const manifest = {
        name: "native-preview",
        publisher: "typescriptteam",
        version: "0.0.1",
        engines: { vscode: "^1.90.0" },
        main: "main.cjs",
        activationEvents: ["onLanguage:typescript"],
    };
    const directory = createWorkspace({ "typescriptteam.native-preview-0.0.1/package.json": manifest }).path(
        "typescriptteam.native-preview-0.0.1",
    );
    await bundle(directory, { entryPoints: { main: "tests/editors/nativeStandIn.ts" }, external: ["vscode"] });
    return directory;
}

/** The frameworks' own extensions are not on npm. This gives their files the same language ids, and has a command for our setting. */
function createLanguages() {
    const main = `const { commands, workspace } = require("vscode");
        exports.activate = () => commands.registerCommand("test.disable", () => workspace.getConfiguration().update("openUnions.enable", false, true));`;
    const languages = ["vue", "svelte"].map(id => ({ id, extensions: [`.${id}`] }));
    const manifest = {
        name: "languages",
        publisher: "test",
        version: "0.0.1",
        engines: { vscode: "^1.90.0" },
        main: "main.js",
        contributes: { languages, commands: [{ command: "test.disable", title: "Turn the suggestions off" }] },
    };
    return createWorkspace({
        "test.languages-0.0.1/package.json": manifest,
        "test.languages-0.0.1/main.js": main,
    }).path("test.languages-0.0.1");
}

const setUps = {
    "with VS Code's own TypeScript": {
        state: "ready",
        getOptions: () => ({ extensions: [vsixPath, createLanguages()] }),
    },
    "beside TypeScript 7": {
        state: "ready",
        hasNative: true,
        getOptions: async () => ({
            extensions: [vsixPath, await createStandIn()],
            settings: { "js/ts.experimental.useTsgo": true, "standIn.command": getNativeCommand() },
        }),
    },
    "the fork, with the extension": {
        state: "standing down",
        hasFork: true,
        getOptions: () => ({ extensions: [vsixPath] }),
    },
    "the fork alone": { hasFork: true, getOptions: () => ({}) },
};

const count = (text, part) => text.split(part).length - 1;

const waitForStatus = (code, wanted) =>
    code.retry(async () => {
        await code.page.locator("#status\\.languageStatus").click({ timeout: 3000 });
        const items = await code.waitForText(".monaco-hover", `Open Unions: ${wanted}`, 3000);
        await code.page.mouse.move(0, 0);
        return items;
    });

const showSignatureHelp = code =>
    code.retry(async () => {
        await code.page.keyboard.press("Control+Shift+Space");
        return code.waitForText(".parameter-hints-widget", "Suggestions", 3000);
    });

describe("VS Code", function () {
    this.timeout(400_000);
    before(packExtension);

    it("lists the suggestions in an untrusted workspace, whose own copy of the fork does not run", async () => {
        const code = await Workbench.start({
            project: createProject(true),
            extensions: [vsixPath],
            isUntrusted: true,
        });
        try {
            await code.waitForText(".statusbar", "Restricted Mode");
            await code.open("list.ts", 9, lines["list.ts"].length);
            await code.page.keyboard.type('"');
            expect(await code.waitForList("blue")).to.deep.equal(["crimson", "blue"]);
        } finally {
            await code.close();
        }
    });

    /** The user's own binding for Escape types a word, but only while the extension does not claim that key. */
    async function expectEscapeToBeFree(code, file) {
        await code.open(file, 1, 1);
        await code.retry(async () => {
            await code.page.keyboard.press("Escape");
            await code.waitForText(".view-lines", "escaped", 2000);
        });
    }
    const keybindings = [
        {
            key: "escape",
            command: "type",
            args: { text: "escaped" },
            when: "editorTextFocus && !openUnions.isListAwaited",
        },
    ];

    it("leaves Escape alone after a TypeScript notebook has started it", async () => {
        const cell = {
            cell_type: "code",
            metadata: { vscode: { languageId: "typescript" } },
            outputs: [],
            source: ["const inCell = 1;"],
        };
        const notebook = {
            cells: [cell],
            metadata: { language_info: { name: "typescript" } },
            nbformat: 4,
            nbformat_minor: 2,
        };
        const project = createWorkspace({ "book.ipynb": notebook, "notes.txt": "" }).path();
        const code = await Workbench.start({ project, extensions: [vsixPath], keybindings });
        try {
            await code.page.locator(".explorer-folders-view .monaco-list-row", { hasText: "book.ipynb" }).dblclick();
            await code.waitForText(".notebookOverlay .view-lines", "inCell");

            // The extension makes its log when it starts.
            await code.retry(async () => {
                await code.runCommand("Output: Show Output Channels");
                await code.pick("Open Unions");
            });
            await expectEscapeToBeFree(code, "notes.txt");
        } finally {
            await code.close();
        }
    });

    it("leaves Escape alone after its server has failed to start", async () => {
        const broken = createWorkspace().path("open-unions.open-unions-0.0.1");
        cpSync(join(repositoryRoot, "built/vscode"), broken, { recursive: true });
        writeFileSync(join(broken, "server/server.cjs"), "process.exit(1);");
        const code = await Workbench.start({ project: createProject(false), extensions: [broken], keybindings });
        try {
            await code.open("list.ts", 1, 1);
            await waitForStatus(code, "failed");
            await expectEscapeToBeFree(code, "list.ts");
        } finally {
            await code.close();
        }
    });

    it("shows a late line in the hover that is already open", async () => {
        const settings = { "openUnions.deadlineOutsideQuotes": 0 };
        const code = await Workbench.start({ project: createProject(false), extensions: [vsixPath], settings });
        try {
            await code.open("hover.ts", 9, 25);
            await waitForStatus(code, "ready");
            await code.runCommand("View: Focus Active Editor Group");
            await code.runCommand("Show or Focus Hover");
            await code.waitForText(".monaco-hover", 'Suggestions: "crimson", "blue"');
        } finally {
            await code.close();
        }
    });

    it("adds to 7's signature help in the first file of a window", async () => {
        const options = await setUps["beside TypeScript 7"].getOptions();
        const code = await Workbench.start({ project: createProject(false), ...options });
        try {
            await code.open("help.ts", 9, lines["help.ts"].length);
            await code.waitForText(".statusbar", "Native server 7.");
            await waitForStatus(code, "ready");
            await code.runCommand("View: Focus Active Editor Group");
            await code.page.keyboard.type("(");
            expect(await showSignatureHelp(code)).to.include('Suggestions: "crimson", "blue"');
        } finally {
            await code.close();
        }
    });

    for (const [title, { state, hasFork, hasNative, getOptions }] of Object.entries(setUps)) {
        describe(title, () => {
            let code;
            const open = name => {
                const before = lines[name].split("‸")[0].split("\n");
                return code.open(name, 8 + before.length, before.at(-1).length + 1);
            };
            const type = text => code.page.keyboard.type(text);
            const press = key => code.page.keyboard.press(key);

            before(async () => {
                code = await Workbench.start({ project: createProject(hasFork), ...(await getOptions()) });
                if (!hasFork) return;
                await open("hover.ts");
                await code.runCommand("TypeScript: Select TypeScript Version");
                await code.pick("Use Workspace Version");
                await code.waitForText(".explorer-folders-view", ".vscode");
                // VS Code asks for the fixes that its server has only once.
                await Promise.all([code.page.waitForEvent("load"), code.runCommand("Developer: Reload Window")]);
                await code.waitUntilLoaded();
                await open("hover.ts");
                await showHover();
            });
            after(() => code?.close());
            afterEach(async function () {
                const name = `${title} ${this.currentTest.title}`.replace(/\W+/g, "-");
                await code.page.screenshot({ path: join(repositoryRoot, "built/screenshots", `${name}.png`) });
            });

            const showHover = () =>
                code.retry(async () => {
                    await code.runCommand("Show or Focus Hover");
                    await code.waitForText(".monaco-hover", "const color", 3000);
                    return code.waitForText(".monaco-hover", "Suggestions", 3000);
                });

            it("lists the built-in key names for event.key", async () => {
                await open("event.ts");
                await type('"');
                expect((await code.waitForList("Escape")).slice(0, 3)).to.deep.equal(["Enter", "Escape", "Tab"]);
                await press("Escape");
            });

            it("lists the suggestions at the first quote", async () => {
                await open("list.ts");
                await type('"');
                expect(await code.waitForList("blue")).to.deep.equal(["crimson", "blue"]);
            });

            it("lists keys", async () => {
                await open("key.ts");
                await type(".");
                expect(await code.waitForList("blue")).to.deep.equal(["crimson", "blue"]);
            });

            const listCss = async first => {
                await open("css.ts");
                await type('"');
                await code.retry(async () => {
                    await press("Escape");
                    await press("Control+Space");
                    expect((await code.waitForList("flex", 3000)).slice(0, first.length)).to.deep.equal(first);
                });
                await press("Escape");
                await press("Backspace");
            };

            it("puts the commonest CSS values first, in a list that TypeScript makes by itself", () =>
                listCss(["flex", "none", "block"]));

            it("completes a second word, and keeps the first", async () => {
                await open("border.ts");
                await type("sol");
                await code.retry(async () => {
                    await press("Control+Space");
                    expect(await code.waitForList("solid", 3000)).to.deep.equal(["solid"]);
                });
                await press("Enter");
                await code.waitForText(".view-lines", '"1px solid";');
            });

            it("adds one line to hover, below the type", async () => {
                await open("hover.ts");
                const hover = await showHover();
                expect(count(hover, "const color")).to.equal(1);
                expect(hover.indexOf("const color")).to.be.below(hover.indexOf("Suggestions"));
                expect(count(hover, 'Suggestions: "crimson", "blue"')).to.equal(1);
            });

            it("adds one to signature help", async () => {
                await open("help.ts");
                await type("(");
                const help = await showSignatureHelp(code);
                expect([count(help, "color: "), count(help, "Suggestions")]).to.deep.equal([1, 1]);
            });

            it("hints at a typo, and fixes it", async () => {
                await open("hint.ts");
                await code.page.locator(".squiggly-hint").waitFor({ state: "attached", timeout: 60_000 });
                const actions = await code.retry(async () => {
                    await press("Escape");
                    await press("Control+.");
                    return code.waitForText(".action-widget", 'Change spelling to "crimson"', 3000);
                });
                expect(count(actions, "Change spelling")).to.equal(1);
                await press("Enter");
                await code.waitForText(".view-lines", 'paint("crimson")');
            });

            it("highlights a value, and finds its references with Shift+F12", async () => {
                await code.retry(async () => {
                    await open("search.ts");
                    await until(async () => (await code.page.locator(".wordHighlight").count()) === 3, 3000);
                    await press("Shift+F12");
                    await code.waitForText(".peekview-title", "References (3)", 3000);
                });
                await press("Escape");
            });

            it("renames a value with F2", async () => {
                await open("search.ts");
                await press("F2");
                await code.page.locator(".rename-input").fill("very-hot");
                await press("Enter");
                await code.waitForText(
                    ".view-lines",
                    '"very-hot" | string; const tone: Tone = "very-hot", tones: Record<Tone, 1> = { "very-hot": 1 }',
                );
            });

            it("refuses a rename that would leave a use behind, though TypeScript would rename the key", async () => {
                await code.retry(async () => {
                    await open("refused.ts");
                    await press("F2");
                    await code.waitForText(
                        ".notifications-toasts, .monaco-editor-overlaymessage",
                        "would be left behind",
                        3000,
                    );
                });
                await press("Escape");
            });

            it("lets a value of the user's own be typed", async () => {
                await open("own.ts");
                await type('"');
                await code.waitForList("blue");
                await type('b.l,u"');
                await code.waitForText(".view-lines", 'Color = "b.l,u"');
            });

            if (state) it(`says that it is ${state}`, () => waitForStatus(code, state));

            if (hasNative) {
                it("had 7's server, and not VS Code's own", async () => {
                    await code.waitForText(".statusbar", "Native server 7.");
                    expect(await waitForStatus(code, state)).not.to.include("TypeScript version");
                });
            }

            if (title.includes("own TypeScript")) {
                it("colours a tag as it does a param", async () => {
                    await open("tag.ts");
                    const getColours = text =>
                        code.page
                            .locator(".view-line span span", { hasText: text })
                            .evaluateAll(spans => spans.map(span => span.className.split(" ")[0]));
                    await until(
                        async () => new Set([...(await getColours("@param")), ...(await getColours("/**"))]).size === 2,
                    );
                    await until(
                        async () =>
                            (await getColours('"a"')).length === 2 && new Set(await getColours('"a"')).size === 1,
                    );
                    const [inTag, inParam] = await getColours(/^\s?size\s?$/);
                    expect(inTag)
                        .to.equal(inParam)
                        .and.not.to.equal((await getColours("/**"))[0]);
                });

                for (const name of ["App.vue", "App.svelte"]) {
                    it(`lists a prop's values in ${name}`, async () => {
                        await open(name);
                        await press("Control+Space");
                        expect(await code.waitForList("blue")).to.deep.equal(["crimson", "blue"]);
                    });
                }

                it("helps in a values file, where TypeScript itself shows no error", async () => {
                    await code.open(".open-unions.d.ts", 2, 23);
                    await code.page
                        .locator(".squiggly-warning")
                        .first()
                        .waitFor({ state: "attached", timeout: 60_000 });
                    for (const [name, text] of [
                        ["getItm", "Did you mean 'getItem'"],
                        ["paint", "function paint(color: Color)"],
                    ]) {
                        await code.retry(async () => {
                            await code.page.mouse.move(0, 0);
                            await code.page
                                .locator(".view-line span span", { hasText: name })
                                .first()
                                .hover({ force: true });
                            await code.waitForText(".monaco-hover", text, 3000);
                        });
                    }
                    await code.open(".open-unions.d.ts", 3, 1);
                    await type("remove");
                    await press("Control+Space");
                    await code.waitForList("removeItem");
                    await press("Escape");
                    await code.runCommand("File: Revert File");
                    const colours = await code.page
                        .locator(".view-line span span")
                        .evaluateAll(spans => spans.map(span => span.className));
                    expect(new Set(colours).size).to.be.above(3);
                    // As a script, the file would have an error for its method with no result type.
                    expect(await code.page.locator(".squiggly-error").count()).to.equal(0);
                });

                it("does not reopen a list that was closed while the server restarted", async () => {
                    await open("closed.ts");
                    await code.page.locator(".squiggly-hint").waitFor({ state: "attached", timeout: 60_000 });
                    await code.runCommand("Open Unions: Restart Server");
                    await code.page.locator(".squiggly-hint").waitFor({ state: "detached" });
                    await type('"');
                    await code.waitForText(".view-lines", '""');
                    await press("Escape");
                    // The hint comes after the late list would have.
                    await code.page.locator(".squiggly-hint").waitFor({ state: "attached", timeout: 60_000 });
                    expect(await code.getList()).to.deep.equal([]);
                });

                it("leaves TypeScript's order alone once it is disabled", async () => {
                    await code.runCommand("Turn the suggestions off");
                    await listCss(["-moz-initial", "block"]);
                });
            }
        });
    }
});
