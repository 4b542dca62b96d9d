// The command open-unions-check.
import { expect } from "chai";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { describeServer } from "../harness/languageServer.ts";
import { createWorkspace, smallOptions } from "../harness/workspace.ts";

const config = { compilerOptions: { ...smallOptions, noEmit: true }, include: ["src"] };
const variants = 'export type Variant =\n    | "outline"\n    /** @deprecated */\n    | "bordered"\n    | string;\n';

function check(workspace, args = [], { preload, cwd = "" } = {}) {
    const command = [
        ...(preload ? ["--require", workspace.path(preload)] : []),
        join(repositoryRoot, "bin/open-unions-check"),
    ];
    const { status, output } = workspace.run(process.execPath, [...command, ...args], { cwd: workspace.path(cwd) });
    return { status, lines: output.split("\n").filter(Boolean) };
}

describeServer("open-unions-check", () => {
    it("reports what the editor would, in each referenced project, and none of tsc's errors", () => {
        const trace = 'require("fs").writeFileSync(__dirname + "/ran", "");';
        const workspace = createWorkspace({
            "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }, { path: "./lib" }] },
            "tsconfig.app.json": {
                ...config,
                references: [{ path: "./lib" }],
                vueCompilerOptions: { plugins: ["./plugin.cjs"] },
            },
            "plugin.cjs": trace,
            "lib/tsconfig.json": { compilerOptions: { ...smallOptions, composite: true } },
            "lib/variants.ts": `${variants}export const own: Variant = "outlien";`,
            ".open-unions.d.ts": 'declare function parseInr(text: "a" | string): void;',
            "src/main.ts": `\uFEFFimport type { Variant } from "../lib/variants";\r
export const a: Variant = "bordered", wrong: number = "tsc reports this", mine: Variant = "mine";\r
/** @suggest {1} */\r
export let tagged: string;\r
// open-unions-ignore\r
export const b: Variant = "outlien";`,
            "src/Card.vue": `<script setup lang="ts">
import type { Variant } from "../lib/variants";
function show(variant: Variant) {}
</script>
<template>
<p @click="show('otuline')" />
<!-- open-unions-ignore -->
<p @click="show('otuline')" />
</template>`,
        });
        expect(check(workspace, [], { cwd: "src" })).to.deep.equal({
            status: 1,
            lines: [
                'Card.vue(6,18): warning TS492209: Did you mean "outline"?',
                'main.ts(2,28): warning TS492210: "bordered" is deprecated.',
                "main.ts(3,15): error TS492201: Suggested type must be a subtype of the declared type. Type '1' is not assignable to type 'string'.",
                '../lib/variants.ts(6,30): warning TS492209: Did you mean "outline"?',
                "../.open-unions.d.ts(1,18): warning TS492211: 'parseInr' matches nothing among the globals. Did you mean 'parseInt'?",
                "Found 5 problems in 4 files. Checked 3 files.",
            ],
        });
        expect(existsSync(workspace.path("ran"))).to.equal(false);
    });

    it("with --unknown-values, reports those of the project's own unions and tags alone", () => {
        const workspace = createWorkspace({
            "jsconfig.json": { compilerOptions: { ...smallOptions, lib: ["es2020", "dom"] } },
            "node_modules/kit/index.d.ts": 'export function tone(name: "calm" | string): void;',
            "main.ts": `import { tone } from "kit";
declare function port(port: 80 | 443 | number, size?: "s" | (string & {}), closed?: "a" | "b", plain?: string): void;
/** @suggest {"up"} */
declare const way: string;
declare function pick<T extends "one" | string>(value: T): void;
port(80, "s", "c", "free"), tone("mine"), new Intl.Collator("tlh"), Object.keys({ a: 1 })[0] === "b", pick("one");
port(8080);
port(443, "xl");
way === "down";
pick("two");`,
        });
        expect(check(workspace)).to.deep.equal({ status: 0, lines: ["Found no problems. Checked 1 file."] });
        const { status, lines } = check(workspace, ["--project", ".", "--unknown-values"]);
        expect([
            status,
            ...lines.slice(0, -1).map(line => line.replace(/,.*?: warning TS492212:| is not.*/g, "")),
        ]).to.deep.equal([1, "main.ts(7 8080", 'main.ts(8 "xl"', 'main.ts(9 "down"', 'main.ts(10 "two"']);
    });

    it("names a file that it could not check in full, and does not pass", () => {
        const workspace = createWorkspace({
            "tsconfig.json": config,
            "src/main.ts": `${variants}export const a: Variant = "something";`,
            "src/Page.vue": '<template lang="pug">p a</template>',
            "src/Known.vue": '<!-- open-unions-ignore -->\n<template lang="pug">p a</template>',
            "lowBudget.cjs": `const ts = require(${JSON.stringify(join(repositoryRoot, "built/server/lib/typescript.js"))});
Object.defineProperty(ts.server.Project.prototype, "openUnions", { get: () => ({ maxSteps: 1 }), set() {} });`,
        });
        const { status, lines } = check(workspace, [], { preload: "lowBudget.cjs" });
        expect(status).to.equal(1);
        expect(lines).to.include.members([
            "src/Page.vue(1,1): error TS492213: This file was not checked in full. Its markup cannot be read. Its template (pug) cannot be read.",
            "src/main.ts(1,1): error TS492213: This file was not checked in full. It took too many steps.",
        ]);
        expect(lines.filter(line => /Known.*markup/.test(line))).to.deep.equal([]);
    });

    it("exits with 2 on bad input, and says why", () => {
        const workspace = createWorkspace({
            "broken.json": "{ nonsense",
            "empty/tsconfig.json": {},
            "lost.json": { files: [], references: [{ path: "./gone" }] },
        });
        for (const [args, message] of [
            [[], "There is no tsconfig.json or jsconfig.json here or above."],
            [["--project", "missing.json"], "missing.json does not exist."],
            [["-p", "broken.json"], "broken.json is broken: "],
            [["--project=empty"], "empty/tsconfig.json has no files to check."],
            [["--project=lost.json"], "gone"],
            [["--fix"], "Unknown option '--fix'."],
        ]) {
            const { status, lines } = check(workspace, args);
            expect([status, lines[0]], `${args}`).to.satisfy(
                ([code, line]) => code === 2 && line.includes(message),
                lines[0],
            );
        }
    });

    it("exits with 3 on a crash", () => {
        const workspace = createWorkspace({
            "tsconfig.json": config,
            "src/deep.ts": `export const deep = ${"[".repeat(100_000)}`,
        });
        const { status, lines } = check(workspace);
        expect([status, lines[0]]).to.deep.equal([
            3,
            "open-unions-check: It crashed. RangeError: Maximum call stack size exceeded",
        ]);
    });
});
