// Vue and Svelte components in the language server.
import { expect } from "chai";
import { existsSync } from "node:fs";
import { until } from "../../scripts/support/lspClient.ts";
import { describeServer } from "../harness/languageServer.ts";
import { applyEdits, children, compose, withComponents } from "./componentProjects.ts";

const safe = ["cover", "contain", "it's", "a b"];
const markups = {
    vue: {
        bound: `<Child :fit="'‸'" />`,
        bare: ['<Child :fit="pick(‸)" />', `<Child :fit="pick('cover')" />`],
        handler: `<input @keydown="$event.key === '‸'" />`,
        style: `<p :style="{ display: '‸' }" />`,
        broken: "<textarea>",
    },
    svelte: {
        bound: '<Child fit={"‸"} />',
        bare: ["<Child fit={pick(‸)} />", '<Child fit={pick("cover")} />'],
        handler: '<input onkeydown={event => event.key === "‸"} />',
        style: '<p style:display="‸"></p>',
        broken: "{#if}{:nonsense}</b>",
    },
};

for (const [framework, { bound, bare, handler, style, broken }] of Object.entries(markups)) {
    describeServer(`a ${framework} component`, () => {
        const app = `src/App.${framework}`;
        const page = (markup, script = "function pick(fit: Fit) { return fit; }") => compose(framework, script, markup);

        it("has lists in its script and its markup", () =>
            withComponents(framework, {}, async ({ client, complete, open }) => {
                expect(await complete(app, page("", 'const fit: Fit = "‸";'))).to.deep.equal([...safe, "{x}"]);
                expect(await complete(app, page('<Child title="😀" fit="‸" />'))).to.deep.equal(safe);
                expect(await complete(app, page("<Child fit='c‸' />"))).to.deep.equal(["cover", "contain", "a b"]);
                expect(await complete(app, page("<Child fit=c‸ />"))).to.deep.equal(["cover", "contain"]);
                expect(await complete(app, page(bound))).to.include("cover");
                expect(await complete(app, page('<Child shape="‸" />'))).to.deep.equal(["wide", "tall"]);
                expect(await complete(app, page(handler))).to.include("Escape");
                expect(await complete(app, page('<a rel="‸">a</a>'))).to.include("noopener");
                expect(await complete(app, page('<svg><path fill="‸" /></svg>'))).to.include("currentColor");
                expect(await complete(app, page(style.replace("display", "width")))).to.include("100%");
                const { items } = await client.list(...(await open(app, page(bare[0]))));
                expect(applyEdits(page(bare[0]).replace("‸", ""), [items[0].textEdit])).to.equal(page(bare[1]));
            }));

        it("has hover, signature help, definitions, hints and their fixes in its markup", () =>
            withComponents(framework, {}, async ({ client, open }) => {
                const hover = await client.ask(
                    "textDocument/hover",
                    ...(await open(app, page('<Child f‸it="cover" />'))),
                );
                expect([hover.contents.value.includes('"contain"'), hover.range.start.character]).to.deep.equal([
                    true,
                    7,
                ]);
                const [help] = await client.ask("openUnions/signatureHelp", ...(await open(app, page(bare[0]))));
                expect(help.parameters[0].text).to.contain('"cover"');
                const [{ uri, range: place }] = await client.ask(
                    "textDocument/definition",
                    ...(await open(app, page('<Child shape="ta‸ll" />'))),
                );
                expect([
                    uri.endsWith(`Child.${framework}`),
                    children[framework].split("\n")[place.start.line].slice(place.start.character, place.end.character),
                ]).to.deep.equal([true, '"tall"']);

                const typo = page('<Child fit="contian" />');
                const [path] = await open(app, typo);
                const [hint] = await until(() =>
                    client
                        .getNotifications("textDocument/publishDiagnostics")
                        .map(({ diagnostics }) => diagnostics)
                        .find(found => found[0]?.code === 492209),
                );
                const [{ edit }] = await client.ask("textDocument/codeAction", path, 0, {
                    range: hint.range,
                    context: { diagnostics: [hint] },
                });
                expect(applyEdits(typo, Object.values(edit.changes)[0])).to.equal(page('<Child fit="contain" />'));
            }));

        it("gives its types to a script, also when it is created later", () =>
            withComponents(framework, {}, async ({ complete, workspace }) => {
                const use = name => `import type { Own } from "./${name}.${framework}";\nconst own: Own = "‸";`;
                expect(await complete("src/a.ts", use("Child"))).to.deep.equal(["own"]);
                expect(await complete("src/a.ts", use("Late"))).to.deep.equal([]);
                workspace.write({ [`src/Late.${framework}`]: children[framework] });
                await until(async () => (await complete("src/a.ts", use("Late"))).includes("own"));
            }));

        it("keeps its places right where typing leaves the generated text as it was", () =>
            withComponents(framework, {}, async ({ client, open }) => {
                for (const text of ["a", "a\n\nlonger text"]) {
                    const source = page(`<p>${text}</p><Child shape="‸" />`);
                    const [{ textEdit }] = (await client.list(...(await open(app, source)))).items;
                    expect(applyEdits(source.replace("‸", ""), [textEdit])).to.equal(source.replace("‸", "wide"));
                }
            }));

        it("leaves out a value that would end the script", () =>
            withComponents(
                framework,
                { "src/end.ts": 'export type End = "</script>" | "safe" | string;' },
                async ({ complete }) => {
                    expect(await complete(app, page("", 'const end: import("./end").End = "‸";'))).to.deep.equal([
                        "safe",
                    ]);
                },
            ));

        it("takes an entry of the values file", () => {
            const entry = `declare module "./src/Child.${framework}" { interface Props { tone: "calm" | string } }`;
            return withComponents(framework, { ".open-unions.d.ts": entry }, async ({ complete }) => {
                expect(await complete(app, page('<Child tone="‸" />'))).to.deep.equal(["calm"]);
            });
        });

        it("loses only its markup where that cannot be read, and the log says so once", () =>
            withComponents(framework, {}, async ({ complete, open, getLog }) => {
                const child =
                    framework === "vue"
                        ? `<template>${broken}\n${children.vue.split("<template>")[0]}`
                        : children.svelte + broken;
                for (const more of ["", " "]) {
                    await open(`src/Child.${framework}`, child + more);
                    expect(await complete(app, page('<Child shape="‸" />'))).to.deep.equal(["wide", "tall"]);
                }
                expect(getLog().filter(line => line.includes("cannot be read"))).to.have.length(1);
            }));

        it("runs none of the workspace's code", () => {
            const trace = 'require("fs").writeFileSync(require("path").join(__dirname, "ran"), "");';
            const files = {
                "tsconfig.json": {
                    vueCompilerOptions: { plugins: ["./plugin.cjs"] },
                    compilerOptions: { types: [], plugins: [{ name: "./plugin.cjs" }] },
                },
                ...Object.fromEntries(["plugin.cjs", "svelte.config.js", "vite.config.js"].map(name => [name, trace])),
            };
            return withComponents(framework, files, async ({ complete, workspace }) => {
                const comment = `<!-- @plugins ${JSON.stringify([workspace.path("plugin.cjs")])} -->\n`;
                expect(await complete(app, comment + page('<Child shape="‸" />'))).to.deep.equal(["wide", "tall"]);
                expect(existsSync(workspace.path("ran"))).to.equal(false);
            });
        });
    });
}

describeServer("a half-typed Svelte component", () => {
    it("keeps the lists of its markup, its script and its importers", () =>
        withComponents("svelte", {}, async ({ complete, open }) => {
            const page = markup => compose("svelte", "", markup);
            for (const text of [
                page('<div>\n  <Child shape="‸"\n</div>'),
                page('<Child shape="‸"\n<p class="note">a</p>'),
                page('<div>\n  <Child shape="‸">\n</div>').replaceAll("\n", "\r\n"),
                `\uFEFF${page('<Child shape="‸" />')}`,
                '{#snippet row()}\n<p>a</p>\n<script lang="ts">\nconst shape: "wide" | "tall" | string = "‸";\n</script>',
                '<script lang="ts">\nconst shape: "wide" | "tall" | string = "‸"',
            ]) {
                await open("src/App.svelte", "");
                expect(await complete("src/App.svelte", text), text).to.deep.equal(["wide", "tall"]);
            }
            await open("src/Child.svelte", `${children.svelte}{#if fit}<p>\n<b>a</b>`);
            expect(await complete("src/App.svelte", page('<Child shape="‸" />'))).to.deep.equal(["wide", "tall"]);
        }));
});

describeServer("other ways to write a component", () => {
    it("Vue's options API, in JavaScript, and with Pug", () =>
        withComponents("vue", {}, async ({ complete, getLog }) => {
            const script =
                'import Child from "./Child.vue";\nexport default { components: { Child }, methods: {\n/** @param {KeyboardEvent} event */\non(event) { event.key === "KEY"; } } };';
            const options = `<script>\n${script}\n</script>\n`;
            expect(await complete("src/A.vue", `${options}<template><Child shape="‸" /></template>`)).to.deep.equal([
                "wide",
                "tall",
            ]);
            expect(
                await complete("src/A.vue", `${options.replace("KEY", "‸")}<template lang="pug">p a</template>`),
            ).to.include("Enter");
            expect(getLog().join()).to.contain("(pug) cannot be read");
        }));

    it("a closed Svelte component that forwards an event", () =>
        withComponents("svelte", { "src/Field.svelte": "<input on:keydown />" }, async ({ complete }) => {
            const form = compose(
                "svelte",
                'import Field from "./Field.svelte";',
                '<Field on:keydown={e => e.key === "‸"} />',
            );
            expect(await complete("src/App.svelte", form)).to.include("Enter");
        }));

    it("a Vue wrapper whose attributes fall through, by an option in a config's base", () => {
        const compilerOptions = { strict: true, module: "preserve", target: "es2022", types: [] };
        const files = {
            "base.json": { compilerOptions, vueCompilerOptions: { fallthroughAttributes: true } },
            "tsconfig.json": { extends: "./base.json", include: ["src"] },
            "src/Pill.vue": compose("vue", "", "<Child />"),
        };
        return withComponents("vue", files, async ({ complete, workspace }) => {
            const list = () =>
                complete("src/App.vue", compose("vue", 'import Pill from "./Pill.vue";', '<Pill shape="‸" />'));
            expect(await list()).to.deep.equal(["wide", "tall"]);
            workspace.write({ "base.json": { compilerOptions } });
            await until(async () => !(await list()).length);
        });
    });

    it("Svelte's `export let`, in JavaScript", () => {
        const old = '<script>\n/** @type {"in" | "out" | string} */\nexport let way;\n</script>';
        return withComponents("svelte", { "src/Old.svelte": old }, async ({ complete }) => {
            expect(
                await complete("src/A.svelte", '<script>import Old from "./Old.svelte";</script><Old way="‸" />'),
            ).to.deep.equal(["in", "out"]);
        });
    });
});

describeServer("a project as its maker's template lays it out", () => {
    const compilerOptions = { strict: true, module: "preserve", target: "es2022", types: [], skipLibCheck: true };
    const safeInMarkup = ["cover", "contain", "it's", "a b"];

    it("create-vue, with project references and an alias", () => {
        const files = {
            "tsconfig.json": {
                files: [],
                references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }],
            },
            "src/views/Home.vue": "",
            "tsconfig.node.json": { compilerOptions, include: ["vite.config.*"] },
            "tsconfig.app.json": {
                compilerOptions: { ...compilerOptions, paths: { "@/*": ["./src/*"] } },
                include: ["src/**/*", "src/**/*.vue"],
            },
        };
        return withComponents("vue", files, async ({ complete }) => {
            const view =
                '<script setup lang="ts">\nimport Child from "@/Child.vue";\n</script>\n<template><Child fit="‸" /></template>';
            expect(await complete("src/views/Home.vue", view)).to.deep.equal(safeInMarkup);
        });
    });

    it("Nuxt, with its generated config and components that need no import", () => {
        const files = {
            "tsconfig.json": { files: [], references: [{ path: "./.nuxt/tsconfig.app.json" }] },
            ".nuxt/tsconfig.app.json": { compilerOptions, include: ["./nuxt.d.ts", "../app/**/*"] },
            "app/pages/index.vue": "",
            ".nuxt/nuxt.d.ts": '/// <reference path="types/components.d.ts" />\nexport {};',
            ".nuxt/types/components.d.ts":
                'interface Own { Child: typeof import("../../src/Child.vue")["default"] }\ndeclare module "vue" { export interface GlobalComponents extends Own {} }\nexport {};',
        };
        return withComponents("vue", files, async ({ complete }) => {
            const page =
                '<script setup lang="ts">\nconst title = "";\n</script>\n<template><Child fit="‸" /></template>';
            expect(await complete("app/pages/index.vue", page)).to.deep.equal(safeInMarkup);
        });
    });

    it("SvelteKit, with its generated config and a `load` that has no annotation", () => {
        const files = {
            "tsconfig.json": { extends: "./.svelte-kit/tsconfig.json" },
            "src/routes/+page.ts": "",
            "src/routes/+page.svelte": "",
            ".svelte-kit/tsconfig.json": {
                compilerOptions: { ...compilerOptions, rootDirs: ["..", "./types"], paths: { "$lib/*": ["../src/*"] } },
                include: ["./types/**/$types.d.ts", "../src/**/*.ts", "../src/**/*.svelte"],
            },
            ".svelte-kit/types/src/routes/$types.d.ts":
                'export type PageLoadEvent = { fit: import("$lib/fit").Fit };\nexport type PageData = { fit: import("$lib/fit").Fit };',
        };
        return withComponents("svelte", files, async ({ complete }) => {
            expect(
                await complete("src/routes/+page.ts", 'export function load({ fit }) {\n    fit === "‸";\n}'),
            ).to.include("cover");
            const page = '<script lang="ts">\nlet { data } = $props();\n</script>\n{data.fit === "‸"}';
            expect(await complete("src/routes/+page.svelte", page)).to.include("cover");
        });
    });
});
