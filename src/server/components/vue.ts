// Vue's own generator, with no plugin from the workspace.
import { join } from "node:path";
import * as vue from "@vue/language-core";
import ts from "typescript";
import { findPackage, type Generator, type MappedSpan, type FrameworkSettings } from "./generator.ts";
import { findScripts } from "./scriptBlocks.ts";

type Plugin = ReturnType<typeof vue.createVueLanguagePlugin<string>>;

interface VueSettings extends FrameworkSettings {
    readonly options: vue.VueCompilerOptions;
}

// Vue would `require` each of the plugins that a config names, or a comment in a component.
const { prototype } = vue.CompilerOptionsResolver;
// eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with each resolver as `this`.
const { addConfig } = prototype;
prototype.addConfig = function (options, directory) {
    addConfig.call(this, { ...options, plugins: undefined }, directory);
};

export function readSettings(configPath: string): VueSettings {
    const options = vue.createParsedCommandLine(ts, ts.sys, configPath).vueOptions;
    return { options, key: JSON.stringify(options), exportsAllMarkup: options.fallthroughAttributes };
}

/** By Vue's version, such as 3.5, and the settings. */
const plugins = new Map<string, Plugin>();

function getPlugin(fileName: string, settings: VueSettings | undefined): Plugin {
    const defaults = vue.getDefaultCompilerOptions(
        Number.parseFloat(findPackage(fileName, "vue")?.version ?? "") || undefined,
    );
    const { target, extensions } = defaults;
    const key = `${target} ${settings?.key}`;
    if (!plugins.has(key)) {
        const typesRoot = join(__dirname, "types").replaceAll("\\", "/");
        const options = { ...(settings?.options ?? defaults), target, extensions, typesRoot };
        plugins.set(
            key,
            vue.createVueLanguagePlugin<string>(ts, {}, options, id => id),
        );
    }
    return plugins.get(key)!;
}

export const generate: Generator["generate"] = (fileName, text, settings) => {
    const plugin = getPlugin(fileName, settings as VueSettings | undefined);
    const root = plugin.createVirtualCode!(fileName, "vue", ts.ScriptSnapshot.fromString(text), undefined!)!;
    plugin.disposeVirtualCode!(fileName, root);
    const { template, script, scriptSetup } = root.ir;
    const written = findScripts(text).filter(block => text.slice(block.contentStart, block.contentEnd).trim());
    if (written.length && !script?.content && !scriptSetup?.content)
        throw new Error("The template runs into the script.");

    const code = [...vue.forEachEmbeddedCode(root)].find(({ id }) => /^script_[jt]sx?$/.test(id))!;
    const scriptKind = ts.ScriptKind[code.id.slice("script_".length).toUpperCase() as keyof typeof ts.ScriptKind];
    const mappings = code.mappings.flatMap(({ generatedOffsets, sourceOffsets, lengths, data }) =>
        lengths.flatMap((length, index): MappedSpan | [] => {
            const mapping = {
                start: generatedOffsets[index],
                originalStart: sourceOffsets[index],
                length,
                takesValues: !!data.completion,
            };
            return data.completion || data.semantic ? mapping : [];
        }),
    );
    const elements = template?.ast ? [...vue.forEachElementNode(template.ast)] : [];
    const attributes = elements.flatMap(({ props }) => props.map(({ loc }) => loc));
    return {
        text: code.snapshot.getText(0, code.snapshot.getLength()),
        scriptKind,
        mappings,
        problem: template && !template.ast ? `Its template (${template.lang}) cannot be read.` : undefined,
        getAttributeQuote(offset) {
            const inTemplate = offset - (template?.startTagEnd ?? 0);
            const attribute = attributes.find(
                ({ start, end }) => start.offset < inTemplate && inTemplate <= end.offset,
            );
            return attribute && /=\s*(["'])/.exec(attribute.source)?.[1];
        },
    };
};
