// Real tools that load TypeScript, on the installed package.
import { expect } from "chai";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { smallOptions } from "../harness/workspace.ts";
import { bin, createProject, getTarball, install, succeed } from "./installed.ts";

describe("tools", function () {
    this.timeout(900_000);

    it("ts-patch runs a transformer that reads origin literals, even straight after stock", () => {
        const project = createProject();
        cpSync(join(repositoryRoot, "examples/ts-patch"), project.path("example"), { recursive: true });
        const run = (name, ...args) =>
            project.run(project.path(`node_modules/.bin/${name}`), args, {
                env: { TSP_CACHE_DIR: project.path("cache") },
            });
        const expectExamples = compiler => {
            rmSync(project.path("example/out"), { recursive: true, force: true });
            expect(run(compiler, "--project", "example")).to.deep.equal({ status: 0, output: "" });
            expect(JSON.parse(project.read("example/out/ServerOptions.examples.json")).properties).to.deep.equal({
                port: { examples: [80, 443] },
                encoding: { examples: ["gzip", "br"] },
            });
        };
        install(project, "typescript@6.0.3", "ts-patch@4.0.1");
        expect(run("tspc", "--project", "example").output).to.include("getOriginChecker is not a function");
        install(project, getTarball());
        expectExamples("tspc");
        expect(run("ts-patch", "install").status).to.equal(0);
        expectExamples("tsc");
        project.write({ "example/wrong.ts": "/** @suggest {1} */\nexport let text: string;" });
        expect(run("tsc", "--project", "example").output).to.include("TS492201");
    });

    it("typescript-eslint lints with type information, and no-redundant-type-constituents objects to open unions", () => {
        const project = createProject({
            "eslint.config.mjs": `import tseslint from "typescript-eslint";
                export default [...tseslint.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];`,
            "main.ts": `export type Color = "red" | string;
                /** @suggest {"a" | { b: 1 }["b"]} mode The comment. */
                export function run(mode: unknown) { Promise.resolve(mode); }
                /** @suggest {"half" | */
                export const half = "";`,
            "tsconfig.json": { compilerOptions: { ...smallOptions, lib: ["es2020"] }, files: ["main.ts"] },
        });
        expect(install(project, getTarball(), "eslint@10", "typescript-eslint@8.76.0")).not.to.match(/peer/i);
        const [{ messages }] = JSON.parse(bin(project, "eslint", "--format", "json", "main.ts").output);
        expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal([
            "@typescript-eslint/no-redundant-type-constituents",
            "@typescript-eslint/no-floating-promises",
        ]);

        // The example's rule finds the case that typescript-eslint's own misses, and its config passes over a values file.
        project.write({
            ".open-unions.d.ts": 'declare function parseInt(text: "one" | string): void;',
            "main.ts": `export function paint(open: "red" | "blue" | string, workaround: "red" | "blue" | (string & {})) {
                switch (open) { case "red": }
                switch (open) { case "red": default: }
                switch (workaround) { case "red": }
            }`,
        });
        expect(bin(project, "eslint", ".open-unions.d.ts").output).to.include("was not found by the project service");
        const lines = (...args) =>
            JSON.parse(bin(project, "eslint", "--format", "json", ...args).output).flatMap(file => file.messages);
        const own = lines("--rule", "@typescript-eslint/switch-exhaustiveness-check: 2", "main.ts");
        expect(own.filter(({ ruleId }) => /switch/.test(ruleId)).map(({ line }) => line)).to.deep.equal([4]);
        cpSync(join(repositoryRoot, "examples/eslint"), project.path(), { recursive: true });
        expect(lines(".").map(({ line, message }) => [line, message])).to.deep.equal([
            [2, 'This switch has no case for "blue".'],
        ]);
    });

    it("vue-tsc checks a component, and its tags", () => {
        const project = createProject({
            "tsconfig.json": {
                compilerOptions: { ...smallOptions, lib: ["esnext", "dom"], skipLibCheck: true, noEmit: true },
                include: ["*.vue", "*.ts"],
            },
            "App.vue":
                '<script setup lang="ts">\ndefineProps<{ tone: "info" | string }>();\n</script>\n<template>{{ tone.length }}</template>\n',
        });
        install(project, getTarball(), "vue@3", "vue-tsc@3.4.4");
        expect(bin(project, "vue-tsc")).to.deep.equal({ status: 0, output: "" });
        project.write({
            "Wrong.vue":
                '<script setup lang="ts">\n/** @suggest {1} */\nconst text: string = "";\n</script>\n<template>{{ text.nothing }}</template>\n',
        });
        expect(bin(project, "vue-tsc").output.match(/TS\d+/g)).to.have.members(["TS492201", "TS2339"]);
    });

    it("ts-node checks and runs a program", () => {
        const project = createProject({
            "tsconfig.json": { compilerOptions: { strict: true, types: [], module: "nodenext" } },
            "main.ts": 'const color: "red" | string = "teal";\nconsole.log(color);',
            "wrong.ts": "/** @suggest {1} */\nexport let text: string;",
        });
        install(project, getTarball(), "ts-node@10.9.2");
        expect(succeed(project, project.path("node_modules/.bin/ts-node"), "main.ts")).to.equal("teal\n");
        expect(bin(project, "ts-node", "wrong.ts").output).to.include("TS492201");
    });
});
