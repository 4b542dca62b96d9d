// A very large project is rooted at its open files, and at those that may declare something for others.
import ts from "typescript";
import { areProjectsWhole } from "./wholeProjects.ts";

export const maxRootFiles = 5000;

/** What a closed file gives to the files that do not import it. */
interface Scan {
    readonly modified: number | undefined;
    readonly isAmbient: boolean;
    /** The packages that it imports, which may declare globals. */
    readonly packages: readonly string[];
}

interface Narrowed {
    readonly scans: Map<string, Scan>;
    /** By a package's name: its typings, if they may declare something for others. */
    readonly ambientTypings: Map<string, string | undefined>;
    lastLook: number;
}

const narrowed = new WeakMap<ts.server.Project, Narrowed>();

export function isNarrowed(project: ts.server.Project): boolean {
    return narrowed.has(project) && !areProjectsWhole();
}

/** `onNarrowed` is called once, when the project is first found to be too large. */
export function narrowIfLarge(project: ts.server.Project, onNarrowed: (count: number) => void): void {
    const getAll = project.getScriptFileNames.bind(project);
    project.getScriptFileNames = () => {
        const all = getAll();
        if (all.length <= maxRootFiles) narrowed.delete(project);
        if (all.length <= maxRootFiles || areProjectsWhole()) return all;
        if (!narrowed.has(project)) onNarrowed(all.length);
        const state = narrowed.get(project) ?? { scans: new Map(), ambientTypings: new Map(), lastLook: Date.now() };
        narrowed.set(project, state);
        return [...new Set(all.flatMap(fileName => getRoots(project, state, fileName)))];
    };
}

function getRoots(project: ts.server.Project, { scans, ambientTypings }: Narrowed, fileName: string): string[] {
    if (project.getScriptInfo(fileName)?.isScriptOpen()) return [fileName];
    if (!scans.has(fileName)) scans.set(fileName, scan(project, fileName));
    const { isAmbient, packages } = scans.get(fileName)!;
    for (const name of packages.filter(each => !ambientTypings.has(each))) {
        const { resolvedModule: found } = ts.resolveModuleName(
            name,
            fileName,
            project.getCompilationSettings(),
            ts.sys,
        );
        const typings =
            found?.isExternalLibraryImport && ts.isDeclarationFileName(found.resolvedFileName)
                ? found.resolvedFileName
                : undefined;
        ambientTypings.set(name, typings && scan(project, typings).isAmbient ? typings : undefined);
    }
    return [...(isAmbient ? [fileName] : []), ...packages.flatMap(name => ambientTypings.get(name) ?? [])];
}

function getModified(fileName: string): number | undefined {
    return ts.sys.getModifiedTime!(fileName)?.getTime();
}

function scan(project: ts.server.Project, fileName: string): Scan {
    const [modified, text = ""] = [getModified(fileName), project.readFile(fileName)];
    const imports = ts.preProcessFile(text, true, true).importedFiles.map(each => each.fileName);
    return {
        modified,
        isAmbient: mayBeAmbient(fileName, text, imports),
        packages: imports.filter(name => !ts.isExternalModuleNameRelative(name)),
    };
}

/** Milliseconds. */
const pauseBetweenLooks = 3000;

/** Nothing watches the files that are left out, and one may gain a `declare module`. Returns whether any has changed. */
export function lookForChanges(project: ts.server.Project): boolean {
    const state = narrowed.get(project);
    if (!state || Date.now() - state.lastLook < pauseBetweenLooks) return false;
    const changed = [...state.scans].filter(([fileName, { modified }]) => getModified(fileName) !== modified);
    for (const [fileName] of changed) state.scans.delete(fileName);
    if (changed.length) project.markAsDirty();
    state.lastLook = Date.now();
    return changed.length > 0;
}

/** A script, or a module with `declare global`, `declare module`, a reference directive or an import for its effects. */
function mayBeAmbient(fileName: string, text: string, imports: readonly string[]): boolean {
    if (text.startsWith("///")) return true;
    // Most files start as a module does, and have none of the words. Only the others are parsed.
    if (startsAsModule(text) && !/declare|as\s+namespace|import\s*["'/]/.test(text)) return false;
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const file = ts.createSourceFile(fileName, text, options);
    const isCommonJs = /\.c?jsx?$/.test(fileName) && imports.length > 0;
    return !(ts.isExternalModule(file) || isCommonJs) || file.statements.some(isAmbientStatement);
}

function startsAsModule(text: string): boolean {
    const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, text);
    const [first, second] = [scanner.scan(), scanner.scan()];
    const isExpression = second === ts.SyntaxKind.OpenParenToken || second === ts.SyntaxKind.DotToken;
    return first === ts.SyntaxKind.ExportKeyword || (first === ts.SyntaxKind.ImportKeyword && !isExpression);
}

function isAmbientStatement(node: ts.Statement): boolean {
    if (ts.isModuleDeclaration(node)) return ts.isStringLiteral(node.name) || ts.isGlobalScopeAugmentation(node);
    if (ts.isNamespaceExportDeclaration(node)) return true;
    const isForEffects = ts.isImportDeclaration(node) && !node.importClause;
    return isForEffects && !ts.isExternalModuleNameRelative((node.moduleSpecifier as ts.StringLiteral).text ?? "");
}
