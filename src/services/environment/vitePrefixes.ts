// Vite gives `import.meta.env` only the names that start with `VITE_`, or with its config's `envPrefix`.
import ts from "typescript";
import { getTextOfValue } from "../../compiler/literalNodes.ts";
import { findDescendants } from "../../compiler/treeWalks.ts";
import { getPackageName } from "../../compiler/values/builtIns.ts";
import { findInProject, type ProjectFiles, readBesideProgram } from "../projectFiles.ts";

const configNames = ["js", "mjs", "ts", "cjs", "mts", "cts"].map(extension => `vite.config.${extension}`);

const packagesOfFiles = new WeakMap<ts.SourceFile, string | undefined>();

/** `[""]` where every name is exposed, as in Bun. Astro is built on Vite, but its server code sees them all too. */
export function getExposedPrefixes(project: ProjectFiles): readonly string[] {
    const packages = project.program.getSourceFiles().map(file => {
        if (!packagesOfFiles.has(file)) packagesOfFiles.set(file, getPackageName(file.fileName));
        return packagesOfFiles.get(file);
    });
    const [config] = findInProject(project, configNames);
    if (packages.includes("astro") || !(config || packages.includes("vite"))) return [""];
    const text = config && readBesideProgram(project.host, config);
    return (text?.includes("envPrefix") && readEnvPrefix(text)) || ["VITE_"];
}

/** The config is read, and never run. Nothing unless the option is a string, a list of strings, or a constant that has those. */
function readEnvPrefix(text: string): string[] | undefined {
    const file = ts.createSourceFile("vite.config.ts", text, ts.ScriptTarget.Latest, true);
    const findValue = (name: string, isDeclaration: (node: ts.Node) => boolean): ts.Node | undefined => {
        const hasName = (node: ts.Node): boolean =>
            isDeclaration(node) && getTextOfValue((node as ts.PropertyAssignment).name) === name;
        const found = findDescendants(file, hasName).at(0) as ts.PropertyAssignment | undefined;
        return found && ts.skipOuterExpressions(found.initializer ?? found.name);
    };
    const written = findValue(
        "envPrefix",
        node => ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node),
    );
    const value =
        written && ts.isIdentifier(written)
            ? findValue(written.text, node => ts.isVariableDeclaration(node) && ts.isVarConst(node))
            : written;
    const strings =
        value && (ts.isArrayLiteralExpression(value) ? [...value.elements] : [value]).filter(ts.isStringLiteralLike);
    return strings?.length ? strings.map(prefix => prefix.text).filter(Boolean) : undefined;
}
