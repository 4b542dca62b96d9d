// The lines of a case that are no code, such as `// @strict: false`. The test harness reads them with this too.
import ts from "typescript";

export interface Directive {
    readonly name: string;
    readonly value: string;
}

export function readDirective(line: string): Directive | undefined {
    const [, name, value] = /^\/\/\s*@(?!ts-)(\w+)\s*:\s*(.*?)\s*$/.exec(line) ?? [];
    return name ? { name, value } : undefined;
}

/** The file that `// @filename: a.ts` starts. */
export function getFileName({ name, value }: Directive): string | undefined {
    if (name.toLowerCase() !== "filename") return undefined;
    return ts.getNormalizedAbsolutePath(value, "/");
}

/** As a `tsconfig.json` would have it. Nothing if there is no such option. */
export function toOption(
    { name, value }: Directive,
    declarations = ts.optionDeclarations,
): Record<string, unknown> | undefined {
    const option = declarations.find(candidate => candidate.name.toLowerCase() === name.toLowerCase());
    if (!option) return undefined;
    if (option.type === "list") return { [option.name]: value.split(/\s*,\s*/).filter(Boolean) };
    const isJson = (option.type === "boolean" || option.type === "number") && /^(true|false|0|[1-9]\d*)$/i.test(value);
    return { [option.name]: isJson ? (JSON.parse(value.toLowerCase()) as unknown) : value };
}

/** A values file and `.env.example` are on disk, but in no program. */
export function getRootNames(files: ReadonlyMap<string, unknown>): string[] {
    return [...files.keys()].filter(name => !/\/\.(open-unions\.d\.ts|env(\.\w+)?)$/.test(name));
}

/** What a case is compiled with, unless it says otherwise. */
export const defaultOptions = {
    strict: true,
    allowJs: true,
    checkJs: true,
    types: [],
    lib: ["es2022"],
    jsx: "preserve",
    target: "es2022",
    module: "preserve",
    outDir: "/out",
};
