import { createHash } from "node:crypto";
import MagicString from "magic-string";
import { Bundle } from "./bundle.ts";
import { HookWriter, namespace } from "./edits.ts";
import { describeHook, type Hook } from "./hooks/hook.ts";
import { Internals } from "./internals.ts";
import { Problems } from "./problems.ts";
import type { TableItems } from "./proposal.ts";
import { bundleOurCode, type Section } from "./section.ts";
import type { SectionMap } from "./sourceLines.ts";
import type { UpstreamVersion } from "./versions.ts";

export interface BundleSource {
    readonly name: string;
    readonly text: string;
    readonly hooks: readonly Hook[];
    readonly tableItems?: readonly TableItems[];
}

export interface PatchOptions {
    /** Where the modules that the hooks name are. */
    readonly codeDirectory: string;
    readonly upstream: UpstreamVersion;
    /** The fork's own version, to which a hash of the patch is added. */
    readonly release: string;
    /** The built-in values, as JSON. */
    readonly builtInValues: string;
}

export interface PatchResult {
    readonly texts: ReadonlyMap<string, string>;
    readonly forkVersion: string;
    /** Of the first bundle. */
    readonly sectionMap: SectionMap;
}

const versionPlaceholder = "<open-unions-version>";
const sectionStart = `var ${namespace} = ((bound, forkVersion, entries) => {`;

/** The licence asks for this in each file that we change. */
export function getNotice(forkVersion: string): string {
    return `\n/*! Modified by typescript-open-unions ${forkVersion}. See NOTICE.txt. */`;
}

/** Applies the hooks to every bundle (the library first) in memory, or throws a `BuildError` that names all that did not fit. */
export async function patchBundles(sources: readonly BundleSource[], options: PatchOptions): Promise<PatchResult> {
    const problems = new Problems();
    const internals = new Internals(options.codeDirectory, options.upstream);
    const texts = new Map<string, string>();
    // First, because it is quick, and a slip in our own code is the likeliest fault.
    const sections: Section[] = [];
    for (const { hooks } of sources)
        sections.push(await bundleOurCode(hooks, options.codeDirectory, options.builtInValues));
    const bundles = sources.map(({ name, text }) => new Bundle(name, text));
    const [library] = bundles;
    internals.checkProperties(library, problems);
    for (const [index, { name, text, hooks, tableItems = [] }] of sources.entries()) {
        const bundle = bundles[index];
        const output = new MagicString(text);
        const writer = new HookWriter(bundle, output, internals);
        for (const hook of hooks) problems.attempt(`${name}: ${describeHook(hook)}`, () => writer.apply(hook));

        for (const items of tableItems) problems.attempt(`${name}: table ${items.table}`, () => writer.extend(items));
        const ourCode = sections[index].text;
        const bound = internals.bindTopLevel(ourCode, bundle, library, problems);
        // The last section starts the program or exports it, so all that we bind is defined before it.
        const lastSection = text.lastIndexOf("\n// src/");
        if (lastSection < 0) problems.add(name, "found no `// src/` section comments");
        else output.appendLeft(lastSection, renderSection(ourCode, bound, writer.trailer));
        // After the licence: ts-patch takes leading `///` lines for its own, and caches by the hash of the rest.
        output.appendLeft(text.indexOf("*/") + 2, getNotice(versionPlaceholder));
        texts.set(name, output.toString());
    }
    problems.throwIfAny(`The patch set does not fit TypeScript ${options.upstream.version}. Nothing was written.`);

    const hash = createHash("sha256");
    for (const text of texts.values()) hash.update(text);
    const forkVersion = `${options.release}+${hash.digest("hex").slice(0, 12)}`;
    const [patched] = texts.values();
    const countLines = (text: string): number => text.split("\n").length - 1;
    const firstLine = countLines(patched.slice(0, patched.indexOf(sectionStart))) + 1;
    return {
        forkVersion,
        sectionMap: { firstLine, lineCount: countLines(sections[0].text), map: sections[0].map },
        texts: new Map([...texts].map(([name, text]) => [name, text.replaceAll(versionPlaceholder, forkVersion)])),
    };
}

/** The section has the same name in both bundles, because ts-patch swaps sections of `_tsc.js` for their namesakes. */
function renderSection(ourCode: string, bound: string, trailer: readonly string[]): string {
    return [
        "",
        "// src/openUnions.ts",
        sectionStart,
        `${ourCode}return entries;`,
        `})(${bound}, "${versionPlaceholder}");`,
        ...trailer,
        "",
    ].join("\n");
}
