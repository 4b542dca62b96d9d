// Small projects on the real typings of Vue and Svelte.
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { TextDocument } from "vscode-languageserver-textdocument";
import { repositoryRoot } from "../../src/patch/manifest.ts";
import { richClient, withSharedServer } from "../harness/languageServer.ts";

export const fit = 'export type Fit = "cover" | "contain" | "it\'s" | "a b" | "{x}" | string;';

export const children = {
    vue: `<script setup lang="ts">
import type { Fit } from "./fit";
export type Own = "own" | string;
interface Props {
    fit?: Fit;
    /** @suggest {"wide" | "tall"} */
    shape?: string;
    tone?: string;
}
defineProps<Props>();
</script>
<template><p>{{ fit }}</p></template>`,
    svelte: `<script module lang="ts">
export type Own = "own" | string;
</script>
<script lang="ts">
import type { Fit } from "./fit";
interface Props {
    fit?: Fit;
    /** @suggest {"wide" | "tall"} */
    shape?: string;
    tone?: string;
}
let { fit }: Props = $props();
</script>
<p>{fit}</p>`,
};

/** A component that imports `Child`, with this script and this markup. */
export function compose(framework, script, markup) {
    const [open, wrapped] =
        framework === "vue"
            ? ['<script setup lang="ts">', `<template>\n${markup}\n</template>`]
            : ['<script lang="ts">', markup];
    return `${open}\nimport Child from "./Child.${framework}";\nimport type { Fit } from "./fit";\n${script}\n</script>\n${wrapped}\n`;
}

export function withComponents(framework, files, action) {
    const compilerOptions = { strict: true, module: "preserve", target: "es2022", types: [], skipLibCheck: true };
    const all = {
        "tsconfig.json": { compilerOptions, include: ["src"] },
        "src/fit.ts": fit,
        [`src/Child.${framework}`]: children[framework],
        ...files,
    };
    return withSharedServer(all, richClient, tools => {
        mkdirSync(tools.workspace.path("node_modules"), { recursive: true });
        symlinkSync(
            join(repositoryRoot, "node_modules", framework),
            tools.workspace.path(`node_modules/${framework}`),
            "junction",
        );
        return action(tools);
    });
}

export function applyEdits(text, edits) {
    return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);
}
