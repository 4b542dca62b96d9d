// Reads one of upstream's own compiler tests: its files, and the options that its `// @name: value` lines give.
import { posix } from "node:path";
import ts from "typescript";
import { type Directive, toOption } from "../../playground/worker/directives.ts";

/** The test needs something that only upstream's harness has. */
export class CannotRun extends Error {}

export interface UpstreamCase {
    readonly directory: string;
    readonly files: ReadonlyMap<string, string>;
    /** From the path of a link to the file or folder that it stands for. */
    readonly links: ReadonlyMap<string, string>;
    readonly roots: readonly string[];
    /** As in a `tsconfig.json`. `// @target: es5, esnext` makes two. */
    readonly variants: readonly { readonly title: string; readonly options: Readonly<Record<string, unknown>> }[];
}

/** These steer what upstream writes in its baselines, or are read below. */
const notOptions = new Set(
    "baselinefile notypesandsymbols fullemitpaths reportdiagnostics capturesuggestions emitthisfile suppressoutputpathcheck usecasesensitivefilenames typescriptversion allownontsextensions currentdirectory noimplicitreferences".split(
        " ",
    ),
);
const mostVariants = 25;

export function readUpstreamCase(
    name: string,
    text: string,
    declarations: readonly ts.OptionDeclaration[],
): UpstreamCase {
    const lines = text.split(/\r?\n/).map(line => {
        const [, key, value] = /^\/\/\s*@(\w+)\s*:\s*(.*?)\s*$/.exec(line) ?? [];
        return { line, directive: key ? { name: key.toLowerCase(), value } : undefined };
    });
    if (lines.some(({ line }) => /^\/\/\/\s*<reference path=["'].*fourslash\.ts/.test(line)))
        throw new CannotRun("it is a fourslash test");
    const settings = new Map(lines.flatMap(({ directive }) => (directive ? [[directive.name, directive.value]] : [])));
    const directory = posix.resolve("/.src", settings.get("currentdirectory") ?? ".");
    const toPath = (written: string): string => ts.getNormalizedAbsolutePath(written.trim(), directory);

    const [files, links] = [new Map<string, string>(), new Map<string, string>()];
    // What stands before the first `@filename` is a comment.
    let file = settings.has("filename") ? undefined : toPath(name);
    for (const { line, directive } of lines) {
        if (directive?.name === "filename") files.set((file = toPath(directive.value)), "");
        else if (directive?.name === "symlink")
            for (const link of directive.value.split(",")) links.set(toPath(link), file!);
        else if (directive?.name === "link")
            links.set(...(directive.value.split("->").map(toPath).reverse() as [string, string]));
        else if (!directive && file) files.set(file, files.get(file) ? `${files.get(file)}\n${line}` : line);
    }
    if ([...files.values()].some(content => /<reference path=["']\/\.lib\//.test(content)))
        throw new CannotRun("it needs upstream's tests/lib");
    // A last file that names the others is the only root.
    const [last, lastText] = [...files].at(-1) ?? [];
    const isLastAlone =
        /^true/i.test(settings.get("noimplicitreferences") ?? "") || /require\(|reference\spath/.test(lastText ?? "");
    const directives = [...settings].filter(([key]) => !notOptions.has(key) && !/^(filename|(sym)?link)$/.test(key));
    const variants = getVariants(
        directives.map(([key, value]) => ({ name: key, value: value.replace(/;$/, "") })),
        declarations,
    );
    return { directory, files, links, roots: last && isLastAlone ? [last] : [...files.keys()], variants };
}

function getVariants(
    directives: readonly Directive[],
    declarations: readonly ts.OptionDeclaration[],
): UpstreamCase["variants"] {
    let variants: UpstreamCase["variants"] = [{ title: "", options: {} }];
    for (const { name, value } of directives) {
        const option = declarations.find(each => each.name.toLowerCase() === name);
        if (!option) throw new CannotRun(`it has the directive @${name}`);
        const values = getValues(option, value);
        variants = variants.flatMap(({ title, options }) =>
            values.map(each => ({
                title: values.length > 1 ? `${title} ${option.name}=${each}` : title,
                options: { ...options, ...toOption({ name, value: each }, declarations) },
            })),
        );
        if (!variants.length || variants.length > mostVariants)
            throw new CannotRun(`it has no variant, or over ${mostVariants}`);
    }
    return variants;
}

/** A flag or a choice may have a list of values, in which `*` is all of them, and `-es5` or `!es5` leaves one out. */
function getValues({ type }: ts.OptionDeclaration, written: string): string[] {
    if (typeof type === "string" && type !== "boolean") return [written];
    const all =
        typeof type === "string"
            ? new Map([
                  ["true", true],
                  ["false", false],
              ])
            : type;
    const words = written
        .toLowerCase()
        .split(/\s*,\s*/)
        .filter(Boolean);
    // `es6` and `es2015` are one value.
    const getMeaning = (word: string): unknown => all.get(word) ?? word;
    const excluded = words.filter(word => /^[-!]/.test(word)).map(word => getMeaning(word.slice(1)));
    const included = words.flatMap(word => (word === "*" ? [...all.keys()] : /^[-!]/.test(word) ? [] : word));
    const byMeaning = new Map(included.reverse().map(word => [getMeaning(word), word]));
    return [...byMeaning]
        .filter(([meaning]) => !excluded.includes(meaning))
        .map(([, word]) => word)
        .reverse();
}
