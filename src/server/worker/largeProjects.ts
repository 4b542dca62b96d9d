// A very large project is rooted at its open files, and at those that may declare something for others.
import ts from "typescript";
import { areProjectsWhole } from "./wholeProjects.ts";

export const maxRootFiles = 5000;

/** `onNarrowed` is called once, when the project is first found to be too large. */
export function narrowIfLarge(project: ts.server.Project, onNarrowed: (count: number) => void): void {
    const getAll = project.getScriptFileNames.bind(project);
    const isAmbientByName = new Map<string, boolean>();
    const isNeeded = (fileName: string): boolean => {
        const isOpen = !!project.getScriptInfo(fileName)?.isScriptOpen();
        // An open file is read again once it is closed, since it may have changed.
        if (isOpen) isAmbientByName.delete(fileName);
        else if (!isAmbientByName.has(fileName))
            isAmbientByName.set(fileName, mayBeAmbient(fileName, project.readFile(fileName)));
        return isOpen || isAmbientByName.get(fileName)!;
    };
    project.getScriptFileNames = () => {
        const all = getAll();
        if (all.length <= maxRootFiles || areProjectsWhole()) return all;
        if (!isAmbientByName.size) onNarrowed(all.length);
        return all.filter(isNeeded);
    };
}

/** A script, or a module with `declare global`, `declare module`, a reference directive or an import for its effects. */
function mayBeAmbient(fileName: string, text = ""): boolean {
    if (text.startsWith("///")) return true;
    // Most files start as a module does, and have none of the words. Only the others are parsed.
    if (startsAsModule(text) && !/declare|as\s+namespace|import\s*["'/]/.test(text)) return false;
    const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
    const file = ts.createSourceFile(fileName, text, options);
    const isCommonJs = /\.c?jsx?$/.test(fileName) && ts.preProcessFile(text, true, true).importedFiles.length > 0;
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
