// A project is read with the defaults of the TypeScript that it has installed, which 6.0 changed.
import ts from "typescript";
import { findPackage } from "../components/generator.ts";

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = ts;

/** By `module`: the `target` and the `moduleResolution` that it implied. */
const implied = new Map<ts.ModuleKind | undefined, [ts.ScriptTarget | undefined, ts.ModuleResolutionKind]>([
    [ModuleKind.CommonJS, [undefined, ModuleResolutionKind.Node10]],
    [ModuleKind.Node16, [ScriptTarget.ES2022, ModuleResolutionKind.Node16]],
    [ModuleKind.Node18, [ScriptTarget.ES2022, ModuleResolutionKind.Node16]],
    [ModuleKind.Node20, [ScriptTarget.ES2023, ModuleResolutionKind.Node16]],
    [ModuleKind.NodeNext, [ScriptTarget.ESNext, ModuleResolutionKind.NodeNext]],
    [ModuleKind.Preserve, [undefined, ModuleResolutionKind.Bundler]],
]);

/** Fills in the options that are left out, if the nearest installed `typescript` is older than 6. */
export function applyVersionDefaults(options: ts.CompilerOptions, directory: string): void {
    // Nobody runs `tsc` on a JavaScript project, so a `typescript` there is some other tool's.
    const isJavaScript = (options.configFilePath as string | undefined)?.endsWith("/jsconfig.json");
    if (isJavaScript || !isBefore6(directory)) return;
    options.target ??= implied.get(options.module)?.[0] ?? ScriptTarget.ES5;
    options.module ??= options.target >= ScriptTarget.ES2015 ? ModuleKind.ES2015 : ModuleKind.CommonJS;
    options.moduleResolution ??= implied.get(options.module)?.[1] ?? ModuleResolutionKind.Classic;
    options.esModuleInterop ??= options.module >= ModuleKind.Node16;
    options.allowSyntheticDefaultImports ??=
        options.esModuleInterop ||
        options.module === ModuleKind.System ||
        options.moduleResolution === ModuleResolutionKind.Bundler;
    options.strict ??= false;
    options.types ??= ["*"];
    options.libReplacement ??= true;
}

function isBefore6(directory: string): boolean {
    const installed = findPackage(`${directory}/package.json`, "typescript");
    return Number.parseInt(installed?.version ?? "") < 6;
}
